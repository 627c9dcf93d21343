import { closest, type Document, type Line, type NodeOf } from '../../src/rule-api.js';

const tightness = new WeakMap<NodeOf<'list'>, boolean>();

/** Whether a blank line next to this one would wrap the text of every item of its list in `<p>`. */
export function isInTightList(line: Line, document: Document): boolean {
  const { container } = line;
  if (container?.type === 'definitionDetails') return true;
  const list = container?.type === 'listItem' ? closest(document.nodeAt(container.start), 'list') : undefined;
  if (!list) return false;
  if (!tightness.has(list)) tightness.set(list, !list.spread && !list.children.some((item) => item.spread));
  return tightness.get(list) === true;
}
