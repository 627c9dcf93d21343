import type { Fix, HtmlElement, RuleContext, Target } from '../../../src/rule-api.js';
import { makeRoom } from './blank-lines.js';
import { TABLE_STRUCTURE_NAMES } from './elements.js';
import { Layout } from './layout.js';
import { layOutAsBlocks, setMode } from './markdown-attribute.js';
import { rewriteAsHtml, type Plan } from './plan.js';
import type { ContentMode, Reader } from './reader.js';

type Surroundings = Pick<RuleContext, 'document' | 'targets'>;

/** Plans that edit the same ancestors go together, as one fix. Any other stands alone. */
export function groupPlans(plans: readonly Plan[]): [Plan, ...Plan[]][] {
  const groups = new Map<object, [Plan, ...Plan[]]>();
  for (const plan of plans) {
    const key = plan.opened.at(-1) ?? plan;
    if (groups.get(key)?.push(plan) === undefined) groups.set(key, [plan]);
  }
  return [...groups.values()];
}

/** The edits for one group of plans. */
export function cure(plans: readonly [Plan, ...Plan[]], { document, targets }: Surroundings, reader: Reader): Fix[] {
  const [{ fault, remedy, opened }] = plans;
  if (remedy === 'moveOut' || remedy === 'extension') return [];
  if (remedy === 'html') return rewriteAsHtml(fault, document) ?? [];

  const outermost = opened.at(-1) ?? fault.holder;
  const layout = new Layout(outermost.range[0], document);
  const modes = new Map<HtmlElement, ContentMode>();
  for (const plan of plans) {
    makeRoom(plan.fault, layout, document);
    for (const element of plan.opened) {
      if (modes.get(element) !== 'block') modes.set(element, element === plan.fault.holder ? plan.mode : 'block');
    }
  }
  // Starting at the opening tag, this fix goes before one that would dedent only part of the same text.
  const edits: Fix[] = [{ range: [outermost.open.range[1], outermost.open.range[1]], text: '' }];
  for (const [element, mode] of modes) {
    const engines = enginesFor(element, targets);
    if (engines.some((target) => reader.askedMode(element, target) !== mode)) {
      edits.push(setMode(element, mode, engines));
    }
    if (mode === 'block') layOutAsBlocks(element, layout, (child) => modes.get(child) === 'block', document);
  }
  // Python-Markdown ignores the attribute on an outermost element that is indented.
  const needsMargin = modes.size > 0 && targets.some((target) => target.markdownAttribute?.onEveryAncestor);
  if (needsMargin && !outermost.parent && layout.margin.prefix === '' && layout.leadsLine(outermost.range[0])) {
    layout.startLine(outermost.range[0]);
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
