import { indexAt, itemAt, type Block, type Document, type HtmlTag, type Spanned } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { findCutTags } from '../shared/cut-tags.js';
import { isBlockElement, showTag } from '../../shared/elements.js';
import type { MalformedTag } from './malformed-tags.js';

/** A line that pymdownx.snippets replaces with a file. */
const SNIPPET = /^[ \t]*-+8<-+/gm;

/** Tells whether the missing partner of a tag may be out of sight: in an include, malformed, or cut by a blank line. */
export function hiddenPartnerTest(
  malformed: readonly MalformedTag[],
  { document, site }: Page,
): (tag: HtmlTag) => boolean {
  const includes: Spanned[] = document.masks.filter((mask) => {
    if (mask.role !== 'word') return false;
    const templateTag = itemAt(document.templateTags, mask.range[0]);
    if (templateTag)
      return templateTag.kind === 'statement' ? mayPrintTags(templateTag.name) : document.standsAlone(mask);
    const call = document.shortcodes[indexAt(document.shortcodes, mask.range[0])];
    if (call?.range[0] !== mask.range[0] || call.close) return false;
    return document.standsAlone(mask) && site.shortcode(call.name)?.output !== 'inline';
  });
  const snippets = [...document.masked.matchAll(SNIPPET)].map(({ index }) => ({ range: [index, index + 1] as const }));
  const all = [...includes, ...snippets].sort((a, b) => a.range[0] - b.range[0]);

  const unread = new Set([...findCutTags(document, Infinity), ...malformed].map(({ name }) => name.toLowerCase()));

  // In "$5 or <b>$6</b>" the parser sees a formula, which few engines do.
  const known = new Map<Block, Set<string>>();
  const tagsBetweenDollars = (block: Block): Set<string> => {
    const tags = known.get(block) ?? findTagsInMath(block, document);
    known.set(block, tags);
    return tags;
  };

  return (tag) => {
    if (tag.closing && unread.has(tag.name)) return true;
    const { block } = document.lineAt(tag.range[0]);
    if (tag.inline && block && tagsBetweenDollars(block).has(showTag({ ...tag, closing: !tag.closing }))) return true;
    // What a paragraph opens, it must close.
    const isLocal = tag.inline && !isBlockElement(tag) && block;
    const [start, end] = isLocal ? [block.first.start, block.last.end] : [0, Infinity];
    const first = all[Math.max(0, indexAt(all, start - 1) + 1)];
    const last = all[indexAt(all, end)];
    if (tag.closing) return first !== undefined && first.range[0] < tag.range[0];
    return last !== undefined && last.range[0] > tag.range[0];
  };
}

function findTagsInMath({ first, last }: Block, document: Document): Set<string> {
  const source = document.masked.slice(first.start, last.end);
  const tags = source.includes('$') ? [...source.matchAll(/<\/?[a-z][a-z\d]*/gi)] : [];
  const inMath = tags.filter(({ index }) => document.inlineTokenAt(first.start + index, 'mathText'));
  return new Set(inMath.map(([start]) => `${start.toLowerCase()}>`));
}

function mayPrintTags(statement: string): boolean {
  return !['link', 'post_url', 'highlight', 'cycle', 'increment', 'decrement'].includes(statement);
}
