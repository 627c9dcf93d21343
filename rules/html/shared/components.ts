import { itemAt, type Document, type HtmlTag, type Range, type Spanned } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Check, type Page } from '../../shared/page.js';
import { isKnownName } from '../../shared/element-names.js';
import { outermostOf } from '../../shared/outermost.js';
import { looksLikeText } from './tag-names.js';

/** `<Tabs>`, `<Link>`, `<code-group>` and `<div className="a">`, but neither `<BR>` nor the `<T>` of `List<T>`. */
function isForeignToHtml(tag: HtmlTag, document: Document): boolean {
  const { name, nameRange, attributes } = tag.element?.open ?? tag;
  if (looksLikeText(tag, document)) return false;
  if (!isKnownName(name) || /^[A-Z][a-z]/.test(document.getText(nameRange))) return true;
  return attributes.some(({ name, range }) => name === 'classname' || /^[^=]*=\s*\{/.test(document.getText(range)));
}

/** Whether the offset lies in what some unknown code reads: a component, an expression, or the tag of a plugin. */
export function isReadByOthers(offset: number, page: Page): boolean {
  const { document, targets, site } = page;
  if (hasUnknownEngine(page)) return itemAt(document.memo(findComponentsAndExpressions), offset) !== undefined;
  const hasPlugins = targets.some((target) => target.pluginsAddTags) && (site.plugins() ?? []).length > 0;
  return hasPlugins && itemAt(document.memo(findPluginTags), offset) !== undefined;
}

/** The context, with a `report` that drops the findings in such places. */
export function outsideComponents<Context extends Check<never>>(context: Context): Context {
  const report: Check<never>['report'] = (problem) => {
    const [start] = 'range' in problem ? problem.range : problem.node.range;
    if (!isReadByOthers(start, context)) context.report(problem);
  };
  return { ...context, report };
}

function findComponentsAndExpressions(document: Document): Spanned[] {
  const tags = document.htmlTags.filter((tag) => isForeignToHtml(tag, document));
  return outermostOf([...tags.map((tag) => tag.element ?? tag), ...findExpressions(document)]);
}

function findPluginTags(document: Document): Spanned[] {
  const hasCapital = ({ nameRange }: HtmlTag): boolean => /^[A-Z]/.test(document.getText(nameRange));
  const tags = document.htmlTags.filter((tag) => hasCapital(tag) && isForeignToHtml(tag, document));
  return outermostOf(tags.map((tag) => tag.element ?? tag));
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
