import { byRange, itemAt, type Document, type HtmlTag, type Range, type Spanned } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Check, type Page } from '../../shared/page.js';
import { isKnownName } from '../../shared/element-names.js';
import { looksLikeText } from './tag-names.js';

/** A tag that the site's own code replaces. With an unknown engine, that is whatever is not plain HTML. */
export function isComponent(tag: HtmlTag, page: Page): boolean {
  return tag.component === true || (hasUnknownEngine(page) && isForeignToHtml(tag, page.document));
}

/** `<Tabs>`, `<Link>`, `<code-group>` and `<div className="a">`, but neither `<BR>` nor the `<T>` of `List<T>`. */
function isForeignToHtml(tag: HtmlTag, document: Document): boolean {
  const { name, nameRange, attributes } = tag.element?.open ?? tag;
  if (looksLikeText(tag, document)) return false;
  if (!isKnownName(name) || /^[A-Z][a-z]/.test(document.getText(nameRange))) return true;
  return attributes.some(({ name, range }) => name === 'classname' || /^[^=]*=\s*\{/.test(document.getText(range)));
}

/** With an unknown engine, keeps a rule's findings out of components and expressions, whose content is theirs to read. */
export function outsideComponents<Context extends Check<never>>(context: Context): Context {
  if (!hasUnknownEngine(context)) return context;
  const report: Check<never>['report'] = (problem) => {
    const [start] = 'range' in problem ? problem.range : problem.node.range;
    if (!itemAt(context.document.memo(findComponentsAndExpressions), start)) context.report(problem);
  };
  return { ...context, report };
}

function findComponentsAndExpressions(document: Document): Spanned[] {
  const tags = document.htmlTags.filter((tag) => isForeignToHtml(tag, document));
  const outermost: Spanned[] = [];
  for (const item of [...tags.map((tag) => tag.element ?? tag), ...findExpressions(document)].sort(byRange)) {
    if (item.range[0] >= (outermost.at(-1)?.range[1] ?? 0)) outermost.push(item);
  }
  return outermost;
}

/** `{open && <div>a</div>}`: braces that pair up outside fences. */
function findExpressions(document: Document): Spanned[] {
  const starts: number[] = [];
  const pairs: Range[] = [];
  for (const { index, 0: brace } of document.masked.matchAll(/(?<!\\)[{}]/g)) {
    if (document.lineAt(index).kind === 'fencedCode') continue;
    if (brace === '{') starts.push(index);
    else if (starts.length > 0) pairs.push([starts.pop() as number, index + 1]);
  }
  return pairs.map((range) => ({ range }));
}
