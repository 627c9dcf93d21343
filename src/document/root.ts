import type { Document } from './document.js';
import type { Node, NodeOf } from './nodes.js';
import type { Range } from './position.js';

/** The root node. Reading its `children` parses the whole page. */
export function createRoot(document: Document): NodeOf<'root'> {
  const range: Range = [0, document.text.length];
  let children: Node[] | undefined;
  return {
    type: 'root',
    parent: undefined,
    range,
    get position() {
      return document.positionOf(range);
    },
    get children() {
      children ??= document.sections.flatMap((section) => section.nodes);
      return children as NodeOf<'root'>['children'];
    },
  };
}

/** The front matter as a section that holds one `yaml`, `toml` or `json` node. */
export function frontMatterSections(document: Document): { range: Range; nodes: Node[]; tokens: [] }[] {
  if (!document.frontMatter) return [];
  const { format, value, range } = document.frontMatter;
  const node = { type: format, value: value.replace(/(?:\r\n?|\n)$/, ''), range, position: document.positionOf(range) };
  Object.defineProperty(node, 'parent', { value: document.root });
  return [{ range, nodes: [node as Node], tokens: [] }];
}
