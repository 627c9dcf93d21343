import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name';

/** CommonMark's seven kinds of HTML block, in the order of its specification. */
export type HtmlBlockKind = 'raw' | 'comment' | 'instruction' | 'declaration' | 'cdata' | 'block-tag' | 'lone-tag';

/** The kinds that are missing here end at a blank line. */
export const HTML_BLOCK_ENDS: Partial<Record<HtmlBlockKind, RegExp>> = {
  raw: /<\/(?:pre|script|style|textarea)>/i,
  comment: /-->/,
  instruction: /\?>/,
  declaration: />/,
  cdata: /\]\]>/,
};

const TAG_START = /^<(\/?)([a-z][a-z\d-]*)(?=([ \t>]|\/>?|$))/i;
const ATTRIBUTE = /[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"]*"|'[^']*'|[^ \t"'=<>`]+))?/iy;
const BLOCK_NAMES = new Set(htmlBlockNames);

/** The kind of HTML block that a line starts, given from its `<` on. */
export function htmlBlockKindOf(line: string): HtmlBlockKind | undefined {
  if (line.startsWith('<!--')) return 'comment';
  if (line.startsWith('<?')) return 'instruction';
  if (line.startsWith('<![CDATA[')) return 'cdata';
  if (/^<![a-z]/i.test(line)) return 'declaration';
  const [start, slash, written = '', after = ''] = TAG_START.exec(line) ?? [];
  if (start === undefined) return undefined;
  const name = written.toLowerCase();
  if (!slash && !after.startsWith('/') && htmlRawNames.includes(name)) return 'raw';
  if (BLOCK_NAMES.has(name)) return after === '/' ? undefined : 'block-tag';

  let end = start.length;
  for (ATTRIBUTE.lastIndex = end; !slash && ATTRIBUTE.test(line);) end = ATTRIBUTE.lastIndex;
  return (slash ? /^[ \t]*>[ \t]*$/ : /^[ \t]*\/?>[ \t]*$/).test(line.slice(end)) ? 'lone-tag' : undefined;
}
