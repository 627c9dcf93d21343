import { VOID_TAG_NAMES } from '../html/names.js';
import { LIMITS, tooDeep } from '../limits.js';
import type { PlacedPiece } from './piece.js';
import type { Reading } from './stretch.js';
import type { JsxElement } from './types.js';

type Element = { -readonly [Key in keyof JsxElement]: JsxElement[Key] } & { children: JsxElement[] };

/** Pairs tags into elements as their author meant them. The elements are in the order of their opening tags. */
export function pairJsx(pieces: readonly PlacedPiece[], reading: Reading): JsxElement[] {
  const elements: Element[] = [];
  const open: { element: Element; scope: unknown }[] = [];
  const counts = new Map<string, number>();
  const pop = (): (typeof open)[number] | undefined => {
    const top = open.pop();
    if (top) counts.set(top.element.name, (counts.get(top.element.name) ?? 0) - 1);
    return top;
  };

  for (const { tag, scope } of pieces) {
    if (!tag) continue;
    const { name, range, position } = tag;
    // <br></br> is an element, but a <br> waits for no closing tag further down.
    const last = open.at(-1);
    const closesLast = tag.closing && last?.element.name === name && last.scope === scope;
    if (!tag.closing) {
      const end = tag.selfClosing ? 'self-closed' : 'unclosed';
      const unpaired = { close: undefined, parent: undefined, children: [] };
      const element: Element = { type: 'jsxElement', name, open: tag, end, range, position, ...unpaired };
      elements.push((tag.element = element));
      if (tag.selfClosing) continue;
      open.push({ element, scope });
      counts.set(name, (counts.get(name) ?? 0) + 1);
    } else if (closesLast || (counts.get(name) && !VOID_TAG_NAMES.has(name))) {
      let top = pop();
      while (top && top.element.name !== name) top = pop();
      if (!top) continue;
      const end = top.scope === scope ? 'tag' : 'split';
      tag.element = Object.assign(top.element, { close: tag, end }, reading.locate([top.element.range[0], range[1]]));
    }
  }
  nest(elements);
  return elements;
}

function nest(elements: readonly Element[]): void {
  const around: Element[] = [];
  for (const element of elements) {
    while ((around.at(-1)?.range[1] ?? Infinity) < element.range[1]) around.pop();
    element.parent = around.at(-1);
    around.at(-1)?.children.push(element);
    if (around.push(element) > LIMITS.nesting) throw tooDeep('JSX elements are', element.range[0]);
  }
}
