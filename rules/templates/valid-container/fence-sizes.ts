import {
  indexAt,
  itemsIn,
  sizeOfFence,
  type ColonBlock,
  type Container,
  type Document,
  type FixFunction,
  type Line,
} from '../../../src/rule-api.js';

/**
 * The engines look for the end of a block before they read what it holds. So the first line of as many colons ends it,
 * even one that belongs to an inner block or stands in code.
 */
export class FenceSizes {
  readonly #document: Document;
  /** The lines that hold colons alone. */
  readonly #colonLines: readonly Line[];
  readonly #children = new Map<ColonBlock | undefined, ColonBlock[]>();
  readonly #needed = new Map<ColonBlock, number>();

  constructor(document: Document) {
    this.#document = document;
    this.#colonLines = document.lines.filter(
      (line) =>
        document.text[line.textStart] === ':' && line.kind !== 'frontMatter' && /^:{3,}[ \t]*$/.test(line.content),
    );
    for (const block of document.colonBlocks) {
      const siblings = this.#children.get(block.parent) ?? [];
      siblings.push(block);
      this.#children.set(block.parent, siblings);
    }
  }

  /** The line at which the engine ends the block, if that is within the block as it was meant. */
  endOf(block: ColonBlock): Line | undefined {
    return this.#linesThatReach(block).find((line) => sizeOf(line) >= sizeOfFence(block.open));
  }

  /** The colons with which the block outlasts everything in it. */
  neededBy(block: ColonBlock): number {
    let size = this.#needed.get(block);
    if (size !== undefined) return size;
    const inner = (this.#children.get(block) ?? []).filter(({ close }) => close && this.#reaches(close.line, block));
    size = [
      ...inner.map((child) => this.neededBy(child)),
      ...this.#linesThatReach(block).flatMap((line) => (line === block.close?.line ? [] : sizeOf(line))),
    ].reduce((most, each) => Math.max(most, each + 1), sizeOfFence(block.open));
    this.#needed.set(block, size);
    return size;
  }

  /** More colons on one block can end the block around it, so the whole nest is mended at once. */
  lengthen(block: ColonBlock): FixFunction | undefined {
    if (block.parent) return this.lengthen(block.parent);
    const { colonBlocks } = this.#document;
    const nest = colonBlocks.slice(indexAt(colonBlocks, block.range[0]), indexAt(colonBlocks, block.range[1]) + 1);
    if (nest.some(({ close }) => !close)) return undefined;
    return (fixer) =>
      nest
        .filter((each) => this.neededBy(each) > sizeOfFence(each.open))
        .flatMap((each) =>
          [each.open, each.close ?? each.open].map(({ marks }) =>
            fixer.replaceTextRange(marks, ':'.repeat(this.neededBy(each))),
          ),
        );
  }

  #linesThatReach(block: ColonBlock): Line[] {
    return itemsIn(this.#colonLines, block.range).filter((line) => this.#reaches(line, block));
  }

  /** Only white space may stand between the prefix of the block and the colons, and less than an indent of code. */
  #reaches(line: Line, { open }: ColonBlock): boolean {
    const outer = open.line.container;
    for (let inner: Container | undefined = line.container; inner && inner !== outer; inner = inner.parent) {
      if (inner.type === 'blockquote' || inner.start >= line.start) return false;
    }
    const indent = line.prefix.length - open.line.prefix.length + line.indent;
    return indent < 4 || !this.#document.dialect.indentedCode;
  }
}

function sizeOf(line: Line): number {
  return line.content.trimEnd().length;
}
