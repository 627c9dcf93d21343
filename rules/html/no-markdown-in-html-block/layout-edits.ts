import type { Document, Fix, HtmlElement, Target } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { startsBlock } from '../../shared/content-mode.js';
import { TABLE_STRUCTURE_NAMES } from '../../shared/elements.js';
import { Layout } from '../shared/layout.js';
import { askedMode, setMode, type ContentMode } from '../../shared/markdown-attribute.js';
import { makeRoom } from './blank-lines.js';
import { layOutAsBlocks } from './block-layout.js';
import { rewriteAsHtml, type Plan } from './what-engines-need.js';

/** Plans that share one fix, and the outermost element that it edits. */
export interface Group {
  readonly scope: HtmlElement;
  readonly plans: [Plan, ...Plan[]];
}

/**
 * Plans go together when they edit the same ancestors. So do those in indented code: mended one by one, each would
 * take away the indent that shows the next to be layout.
 */
export function groupPlans(plans: readonly Plan[], root: HtmlElement, document: Document): Group[] {
  const containerOf = ({ range }: HtmlElement): unknown => document.lineAt(range[0]).container;
  const isIndented = plans.some(({ fault }) =>
    fault.shown.some(({ mark }) => document.lineAt(mark.range[0]).kind === 'indentedCode'),
  );
  const groups = new Map<object, Group>();
  for (const plan of plans) {
    const { holder } = plan.fault;
    const isLayout = ['blankLines', 'attribute', 'both', 'dedent'].includes(plan.remedy) && !plan.isGuess;
    const scope =
      isLayout && isIndented && containerOf(holder) === containerOf(root) ? root : (plan.opened.at(-1) ?? holder);
    const key = isLayout ? scope : plan.opened.length > 0 ? scope.open : plan;
    if (groups.get(key)?.plans.push(plan) === undefined) groups.set(key, { scope, plans: [plan] });
  }
  return [...groups.values()];
}

export function editsFor({ scope, plans }: Group, page: Page): Fix[] {
  const { document, targets } = page;
  const [{ fault, remedy }] = plans;
  if (remedy === 'moveOut' || remedy === 'extension') return [];
  if (remedy === 'html') return rewriteAsHtml(fault, document) ?? [];

  const layout = new Layout(scope.range[0], document);
  const modes = new Map<HtmlElement, ContentMode>();
  const laidOut = new Set<HtmlElement>();
  for (const plan of plans) {
    const { holder, shown } = plan.fault;
    if (layout.margin.isAt(document.lineAt(holder.range[0])) || holder === scope)
      makeRoom(plan.fault, layout, document);
    const codeOn = shown.flatMap((each) => each.codeOn);
    if (codeOn.some((target) => target.markdownAttribute && startsBlock(holder, target, page))) laidOut.add(holder);
    for (const element of plan.opened) {
      if (modes.get(element) !== 'block') modes.set(element, element === holder ? plan.mode : 'block');
    }
  }
  const edits: Fix[] = [];
  for (const [element, mode] of modes) {
    const engines = enginesFor(element, targets);
    if (engines.some((target) => askedMode(element, target, page) !== mode)) {
      edits.push(setMode(element, mode, engines));
    }
    if (mode === 'block') laidOut.add(element);
  }
  for (const element of laidOut) layOutAsBlocks(element, layout, (child) => laidOut.has(child), document);
  // Python-Markdown ignores the attribute on an outermost element that is indented.
  const needsMargin = modes.size > 0 && targets.some((target) => target.markdownAttribute?.onEveryAncestor);
  if (needsMargin && !scope.parent && layout.margin.prefix === '' && layout.leadsLine(scope.range[0])) {
    layout.startLine(scope.range[0]);
  }
  return [...edits, ...layout.edits()];
}

/** The engines to which the attribute matters on an element. Rows may stay raw where ancestors do not count. */
function enginesFor({ name }: HtmlElement, targets: readonly Target[]): Target[] {
  return targets.filter(({ markdownAttribute, keepsRaw }) => {
    if (!markdownAttribute || (TABLE_STRUCTURE_NAMES.has(name) && !markdownAttribute.onEveryAncestor)) return false;
    return keepsRaw(name) || !markdownAttribute.onEveryAncestor;
  });
}
