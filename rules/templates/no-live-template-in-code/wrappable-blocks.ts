import { linesOf, type Block, type Document, type Line, type Range, type Spanned } from '../../../src/rule-api.js';

/** Top-level blocks with a blank line or the edge of the page on both sides. */
export interface Passage extends Spanned {
  readonly first: Line;
  readonly last: Line;
}

/** The passages that a comment on each side would leave as they are. */
export function findWrappablePassages(document: Document): Passage[] {
  const passages: Passage[] = [];
  for (const { range } of document.sections) {
    const first = document.lineAt(range[0]);
    let last = document.lineAt(Math.max(range[0], range[1] - 1));
    while (last !== first && isEmpty(last)) last = last.previous as Line;
    if (first.kind === 'frontMatter' || isEmpty(last)) continue;
    const start = passages.at(-1)?.last.next === first ? (passages.pop() as Passage).first : first;
    passages.push({ first: start, last, range: [start.start, last.end] });
  }
  const trustedUpTo = document.blocks.find(isLazyFence)?.first.start ?? Infinity;
  return passages.filter(
    (passage, index) =>
      passage.range[1] < trustedUpTo &&
      canPart(passages[index - 1], passage, document) &&
      canPart(passage, passages[index + 1], document) &&
      isWhole(passage, document),
  );
}

/** kramdown takes such a fence into the list or quote above, cuts it at the blank line, and pairs later fences anew. */
function isLazyFence(block: Block): boolean {
  const above = block.first.previous;
  const touchesContainer = above?.container !== undefined && above.container !== block.first.container && !above.blank;
  return block.kind === 'fencedCode' && touchesContainer && linesOf(block).some((line) => line.blank);
}

const isEmpty = (line: Line): boolean => line.text.trim() === '';

/** Whether a comment may stand between two passages. */
function canPart(above: Passage | undefined, below: Passage | undefined, document: Document): boolean {
  if (!above || !below) return true;
  const [{ last }, { first }] = [above, below];
  // kramdown and Python-Markdown go on with a list or a quote where CommonMark starts anew.
  const mayContinue = /^[\s:]/.test(first.text) || (last.container !== undefined && first.container !== undefined);
  // An attribute list, or a directive such as `prettier-ignore`, speaks of the next block.
  const pointsDown = above.first === last && (last.isAttributeList || /^(?:<!--|\[)/.test(last.text));
  const gap: Range = [last.end, last.end];
  return !mayContinue && !pointsDown && !document.isMasked(gap) && !document.elementAt(last.end);
}

/** An unclosed fence or comment would swallow the wrapper's end. */
function isWhole({ first, last }: Passage, document: Document): boolean {
  if (/^\s/.test(first.text) || last.kind === 'html' || last.kind === 'math') return false;
  if (last.block?.kind !== 'fencedCode') return true;
  const fence = /^[`~]+/.exec(document.masked.slice(last.block.first.textStart, last.block.first.end))?.[0] ?? '';
  return last !== last.block.first && last.content.trimEnd() === fence;
}
