import type { Document, HtmlTag, Line } from '../../../src/rule-api.js';
import { markdownSyntaxOf } from '../../shared/markdown-syntax.js';
import { lastCharacterOf } from './lines.js';

export interface LazyTag {
  readonly tag: HtmlTag;
  readonly line: Line;
  /** What the line below is, and shows the source of. */
  readonly syntax: string;
}

/**
 * Lone tags that lack the prefix of their list item or quote, with Markdown right below. CommonMark keeps such a tag in
 * the paragraph, but cmark-gfm starts an HTML block with it:
 *
 *     1. Open the menu
 *     <img src="menu.png">
 *     2. Choose **Save**
 */
export function findLazyTags(document: Document): LazyTag[] {
  return document.htmlTags.flatMap((tag) => {
    const line = document.lineAt(tag.range[0]);
    const isAlone = tag.range[0] === line.textStart && tag.range[1] === lastCharacterOf(line) + 1;
    if (!line.lazy || !isAlone || line.indent >= 4 || !line.next || line.next.blank) return [];
    const syntax = markdownSyntaxOf(document.masked.slice(line.next.start, line.next.end).trimStart());
    return syntax === undefined ? [] : { tag, line, syntax };
  });
}
