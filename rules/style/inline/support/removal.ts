import { itemAt, itemsIn, type Block, type Document, type Line } from '../../../../src/rule-api.js';
import { definitionsOf, type Definition } from './definitions.js';

const verdicts = new WeakMap<Block, boolean>();

/** Whether the page renders the same without a definition's lines. A footnote is an author's text, and stays. */
export function canRemove(document: Document, { range, token }: Definition): boolean {
  const { block, container } = document.lineAt(range[0]);
  if (!token || !block || container) return false;
  const verdict = verdicts.get(block) ?? (holdsOnlyDefinitions(document, block) && !partsNeighbours(block));
  verdicts.set(block, verdict);
  return verdict;
}

/** Text that follows a definition could start another kind of block without it. */
function holdsOnlyDefinitions(document: Document, { first, last }: Block): boolean {
  const definitions = definitionsOf(document);
  return (
    itemAt(definitions, last.textStart) !== undefined &&
    itemsIn(definitions, [first.start, last.end]).every(({ range }) => document.lineAt(range[0]).indent < 4)
  );
}

/** Two lists, or a list and an indented block, would join without what stands between them. */
function partsNeighbours({ first, last }: Block): boolean {
  const above = nearestText(first, 'previous');
  const below = nearestText(last, 'next');
  if (!above || !below) return false;
  const touchesBelow = below === last.next;
  const goesOn = above.container !== undefined || above.kind === 'indentedCode';
  return touchesBelow
    ? above === first.previous || goesOn
    : goesOn && (below.container !== undefined || below.indent > 0 || /^\[/.test(below.content));
}

function nearestText(from: Line, direction: 'previous' | 'next'): Line | undefined {
  let line = from[direction];
  while (line?.blank && !line.container) line = line[direction];
  return line;
}
