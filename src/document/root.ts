import type { FrontMatter } from './front-matter.js';
import type { Node, NodeOf } from './nodes.js';
import type { Position, Range } from './position.js';
import type { Section } from './section.js';

type RootNode = NodeOf<'root'>;

interface SectionedPage {
  readonly text: string;
  readonly sections: readonly Section[];
  positionOf(range: Range): Position;
}

/**
 * Reading its `children` parses the whole page. It is a class because V8 keeps the getters of an object literal in the
 * old generation, from where they would hold every finished page in memory until the next full collection.
 */
export class Root implements RootNode {
  readonly type = 'root';
  readonly parent = undefined;
  readonly range: Range;
  readonly #document: SectionedPage;
  #children: Node[] | undefined;

  constructor(document: SectionedPage) {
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
export function frontMatterSection({ format, value, range }: FrontMatter, position: Position, root: RootNode): Section {
  const node = { type: format, value: value.replace(/(?:\r\n?|\n)$/, ''), range, position };
  Object.defineProperty(node, 'parent', { value: root });
  return { range, nodes: [node as Node], tokens: [] };
}
