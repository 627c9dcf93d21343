import { itemAt, type Document, type Range } from '../../../src/rule-api.js';
import { isKnownName } from '../../shared/element-names.js';
import { IMPORT_STATEMENT } from './imports.js';
import { replacing, type Problem } from './problem.js';

const BRACED_COMMENT = /(?<!\\)\{\/\*((?:(?!\*\/|\{\/\*)[^])*)\*\/\}/g;

/** The syntax of MDX on a plain Markdown page, in a site whose other pages have it. */
export function findMdxInMarkdown(document: Document): Problem[] {
  const isShown = (offset: number): boolean =>
    document.lineAt(offset).kind !== 'frontMatter' && !document.isInCode(offset) && !itemAt(document.comments, offset);
  const problems: Problem[] = [];
  const imported = new Set<string>();
  for (const { index, 0: statement, 1: names = '' } of document.text.matchAll(IMPORT_STATEMENT)) {
    if (document.lineAt(index).kind !== 'paragraph' || !isShown(index)) continue;
    for (const name of names.split(/[^\w$]+/)) imported.add(name);
    problems.push({ range: [index, index + statement.length], messageId: 'importInMarkdown' });
  }
  for (const { index, 0: comment, 1: value = '' } of document.text.matchAll(BRACED_COMMENT)) {
    if (!isShown(index) || /^(?:pre|code|script|style)$/.test(document.elementAt(index)?.name ?? '')) continue;
    const range: Range = [index, index + comment.length];
    // In a paragraph, an HTML comment cannot hold a blank line. At the start of a line it makes the rest of that raw.
    const fits = document.standsAlone(range) || (!document.leadsLine(range) && !/\n[\s>]*\n/.test(value));
    const fix = fits && !/--|^-?>/.test(value) ? replacing(range, `<!--${value}-->`) : undefined;
    problems.push({ range, messageId: 'commentInMarkdown', fix });
  }
  for (const { open, close } of /<[A-Z]/.test(document.masked) ? document.htmlElements : []) {
    const name = document.getText(open.nameRange);
    // `List<Item>` is text. `<Table>` is as likely HTML, but nobody writes a bare <aside> in a page of Markdown.
    const isComponent =
      /^[A-Z][a-z]/.test(name) &&
      (close !== undefined || open.selfClosing) &&
      (!isKnownName(open.name) || name === 'Aside');
    if (imported.has(name) || isComponent)
      problems.push({ range: open.range, messageId: 'componentInMarkdown', data: { name } });
  }
  return problems;
}
