import type { Document } from './document.js';
import type { Node, NodeOf } from './nodes.js';
import type { Position, Range } from './position.js';

type RootNode = NodeOf<'root'>;

/**
 * Reading its `children` parses the whole page. It is a class because V8 keeps the getters of an object literal in the
 * old generation, from where they would hold every finished page in memory until the next full collection.
 */
export class Root implements RootNode {
  readonly type = 'root';
  readonly parent = undefined;
  readonly range: Range;
  readonly #document: Document;
  #children: Node[] | undefined;

  constructor(document: Document) {
    this.#document = document;
    this.range = [0, document.text.length];
  }

  get position(): Position {
    return this.#document.positionOf(this.range);
  }

  get children(): RootNode['children'] {
    this.#children ??= this.#document.sections.flatMap((section) => section.nodes);
    return this.#children as RootNode['children'];
  }

  /** JSON leaves out the getters of a class. */
  toJSON(): object {
    return { type: this.type, range: this.range, position: this.position, children: this.children };
  }
}

/** The front matter as a section that holds one `yaml`, `toml` or `json` node. */
export function frontMatterSections(document: Document): { range: Range; nodes: Node[]; tokens: [] }[] {
  if (!document.frontMatter) return [];
  const { format, value, range } = document.frontMatter;
  const node = { type: format, value: value.replace(/(?:\r\n?|\n)$/, ''), range, position: document.positionOf(range) };
  Object.defineProperty(node, 'parent', { value: document.root });
  return [{ range, nodes: [node as Node], tokens: [] }];
}
