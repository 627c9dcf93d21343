import type { FixFunction } from '../../../src/rule-api.js';
import { markdownSyntaxOf } from '../../shared/markdown-syntax.js';
import type { Check } from '../../shared/page.js';
import { tagAndEngines } from '../../shared/elements.js';
import { lastCharacterOf } from '../../shared/tags-on-lines.js';

/**
 * Lone tags that lack the prefix of their list item or quote, with Markdown right below. CommonMark keeps such a tag in
 * the paragraph, but cmark-gfm starts an HTML block with it:
 *
 *     1. Open the menu
 *     <img src="menu.png">
 *     2. Choose **Save**
 */
export function checkLazyTags({ document, targets, report }: Check<'lazy'>): void {
  const engines = targets.filter((target) => target.lazyTagStartsBlock);
  for (const tag of engines.length > 0 ? document.htmlTags : []) {
    const line = document.lineAt(tag.range[0]);
    const isAlone = tag.range[0] === line.textStart && tag.range[1] === lastCharacterOf(line) + 1;
    if (!line.lazy || !isAlone || line.indent >= 4 || !line.next || line.next.blank) continue;
    const syntax = markdownSyntaxOf(document.masked.slice(line.next.start, line.next.end).trimStart(), document);
    const fix: FixFunction = (fixer) => fixer.replaceTextRange([line.start, line.textStart], line.prefix);
    if (syntax) report({ node: tag, messageId: 'lazy', data: { ...tagAndEngines(tag, engines), syntax }, fix });
  }
}
