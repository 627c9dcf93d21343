import type { Document } from '../document.js';
import type { Token } from '../nodes.js';
import type { RawHtml } from './types.js';

/** What every inline tag, comment and declaration starts with. An autolink such as `<https://…>` does not. */
const TAG_START = /<(?:\/?[a-z][a-z\d-]*[\s/>]|[!?])/gi;

/** The raw HTML of a page, in source order. Only prose that holds something like a tag is parsed. */
export function findRawHtml(document: Document): RawHtml[] {
  if (!document.masked.includes('<')) return [];
  const raw: RawHtml[] = document.blocks
    .filter(({ kind }) => kind === 'html')
    .map(({ first, last }) => ({ range: [first.textStart, last.end], inline: false }));
  let searched: readonly Token[] | undefined;
  for (const { index } of document.masked.matchAll(TAG_START)) {
    const line = document.lineAt(index);
    if (line.isCode || line.block?.kind === 'html') continue;
    const tokens = document.inlineTokensOf(line);
    if (tokens !== searched) collectInlineHtml(tokens, raw);
    searched = tokens;
  }
  return raw.sort((a, b) => a.range[0] - b.range[0]);
}

function collectInlineHtml(tokens: readonly Token[], raw: RawHtml[]): void {
  for (const { type, range, children } of tokens) {
    if (type === 'htmlText') raw.push({ range, inline: true });
    // The description of an image becomes an attribute, where a tag is text.
    else if (type !== 'image') collectInlineHtml(children, raw);
  }
}
