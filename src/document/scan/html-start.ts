import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name';
import type { Dialect } from '../dialect.js';
import { VUE_INLINE_TAG_NAMES } from '../html/names.js';

/**
 * CommonMark's seven kinds of HTML block, in the order of its specification. On a Vue page a component starts a
 * `block-tag`, or with nothing else on its one line a `component`.
 */
export type HtmlBlockKind =
  'raw' | 'comment' | 'instruction' | 'declaration' | 'cdata' | 'block-tag' | 'lone-tag' | 'component';

export type HtmlSyntax = Pick<Dialect, 'vue' | 'containers'>;

/** The kinds that are missing here end before a line for which `endsHtmlBlock` holds. */
export const HTML_BLOCK_ENDS: Partial<Record<HtmlBlockKind, RegExp>> = {
  raw: /<\/(?:pre|script|style|textarea)>/i,
  comment: /-->/,
  instruction: /\?>/,
  declaration: />/,
  cdata: /\]\]>/,
  component: />/,
};

const TAG_START = /^<(\/?)([a-z][a-z\d-]*)(?=([ \t>]|\/>?|$))/i;
const ATTRIBUTE = /[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"]*"|'[^']*'|[^ \t"'=<>`]+))?/iy;
const VUE_ATTRIBUTE = new RegExp(ATTRIBUTE.source.replace('[a-z_:]', '[a-z_:@]'), 'iy');
const TAG_END = /[ \t]*\/?>/y;
const BLOCK_NAMES = new Set(htmlBlockNames);

/** The kind of HTML block that a line starts, given from its `<` on. */
export function htmlBlockKindOf(line: string, syntax: HtmlSyntax): HtmlBlockKind | undefined {
  if (line.startsWith('<!--')) return 'comment';
  if (line.startsWith('<?')) return 'instruction';
  if (line.startsWith('<![CDATA[')) return 'cdata';
  if (/^<![a-z]/i.test(line)) return 'declaration';
  const [start, slash, written = '', after = ''] = TAG_START.exec(line) ?? [];
  if (start === undefined) return undefined;
  const name = written.toLowerCase();
  if (!slash && !after.startsWith('/') && htmlRawNames.includes(name)) return 'raw';
  if (BLOCK_NAMES.has(name)) return after === '/' ? undefined : 'block-tag';
  if (syntax.vue && !VUE_INLINE_TAG_NAMES.has(written) && after !== '/') return componentKindOf(line, written, syntax);
  if (slash) return /^[ \t]*>[ \t]*$/.test(line.slice(start.length)) ? 'lone-tag' : undefined;
  const end = endOfOpeningTag(line, syntax);
  return end > 0 && isBlank(line.slice(end)) ? 'lone-tag' : undefined;
}

/** Text after a component that ends on its first line is Markdown, so such a line is read as a paragraph. */
function componentKindOf(line: string, name: string, syntax: HtmlSyntax): HtmlBlockKind | undefined {
  const tagEnd = endOfOpeningTag(line, syntax);
  if (tagEnd < 0) return 'block-tag';
  const closer = line.lastIndexOf(`</${name}>`);
  const end = line[tagEnd - 2] === '/' ? tagEnd : closer < tagEnd ? -1 : closer + `</${name}>`.length;
  if (end < 0) return 'block-tag';
  return isBlank(line.slice(end)) ? 'component' : undefined;
}

/** Whether a line, from its first character on, ends a block that has no closing mark. */
export function endsHtmlBlock(line: string, { containers }: HtmlSyntax): boolean {
  // The end of a container is found before its content is read.
  return line === '' || (containers !== undefined && /^:{3,}[ \t]*$/.test(line));
}

export function isOpeningTag(source: string, syntax: HtmlSyntax): boolean {
  return endOfOpeningTag(source, syntax) === source.length;
}

/** The end of the opening tag with which the text starts, or -1. */
function endOfOpeningTag(text: string, { vue }: HtmlSyntax): number {
  const [start, slash] = TAG_START.exec(text) ?? [];
  if (start === undefined || slash) return -1;
  const attribute = vue ? VUE_ATTRIBUTE : ATTRIBUTE;
  let end = start.length;
  for (attribute.lastIndex = end; attribute.test(text);) end = attribute.lastIndex;
  TAG_END.lastIndex = end;
  return TAG_END.test(text) ? TAG_END.lastIndex : -1;
}

function isBlank(text: string): boolean {
  return /^[ \t]*$/.test(text);
}
