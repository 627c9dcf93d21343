import { itemAt, itemsIn, type Block, type Document, type FixFunction, type Line } from '../../../../src/rule-api.js';
import { definitionsOf, type Definition } from '../../../shared/definitions.js';

/** Removes the lines of a link definition. Undefined when they hold more, such as a list's marker. */
export function removalOf(document: Document, { range, isFootnote }: Definition): FixFunction | undefined {
  const [first, last] = [document.lineAt(range[0]), document.lineAt(range[1])];
  if (isFootnote || first.container !== first.continued) return undefined;
  return (fixer) => fixer.removeRange([first.start, last.end + last.ending.length]);
}

/** The blocks from which any definitions can go, with no change in how the rest renders. */
export function dispensableBlocks(document: Document): Set<Block> {
  const dispensable = new Set<Block>();
  let run: Block[] = [];
  for (const block of [...document.blocks, undefined]) {
    if (block && holdsOnlyDefinitions(document, block)) {
      run.push(block);
      continue;
    }
    const [first, last] = [run[0]?.first, run.at(-1)?.last];
    if (first && last && !partsNeighbours(first, last)) for (const each of run) dispensable.add(each);
    run = [];
  }
  return dispensable;
}

/** Text that follows a definition could start another kind of block without it. In a list, the spacing could change. */
function holdsOnlyDefinitions(document: Document, { first, last }: Block): boolean {
  const definitions = definitionsOf(document);
  return (
    !first.container &&
    itemAt(definitions, last.textStart) !== undefined &&
    itemsIn(definitions, [first.start, last.end]).every(({ range }) => document.lineAt(range[0]).indent < 4)
  );
}

/** Two lists, or a list and an indented block, would join without what stands between them. */
function partsNeighbours(first: Line, last: Line): boolean {
  const [above, below] = [nearestText(first, 'previous'), nearestText(last, 'next')];
  if (!below) return false;
  if (!above) return below.kind === 'thematicBreak';
  if (above === first.previous && below === last.next) return true;
  const goesOn = above.container !== undefined || above.kind === 'indentedCode';
  return goesOn && (below.container !== undefined || below.indent > 0);
}

function nearestText(from: Line, direction: 'previous' | 'next'): Line | undefined {
  let line = from[direction];
  while (line?.blank && line.text.trim() === '') line = line[direction];
  return line;
}
