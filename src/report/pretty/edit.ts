import type { Range } from '../../document/position.js';
import type { Fix } from '../../engine/messages.js';
import { abridged, excerpt, gap, gutter, type Frame } from './frame.js';

/** An edit as a diff. One that only adds or only removes lines comes with the lines around them. */
export function editLines({ range: [start, end], text }: Fix, frame: Frame): string[] {
  const { source, chalk } = frame;
  const [firstLine, lastLine] = [source.lineAt(start), source.lineAt(end)];
  const from = source.startOf(firstLine);
  const to = Math.max(source.startOf(lastLine) + source.textOf(lastLine).length, end);
  const before = splitLines(source.text.slice(from, to));
  const after = splitLines(source.text.slice(from, start) + text + source.text.slice(end, to));
  const [same, sameAtEnd] = commonEnds(before, after);
  const removed = before.slice(same, before.length - sameAtEnd);
  const added = after.slice(same, after.length - sameAtEnd);
  const line = firstLine + same;

  const side = (lines: readonly string[], others: readonly string[], sign: '-' | '+'): string[] =>
    abridged(0, lines.length - 1).map((index) => {
      if (index === undefined) return gap(frame);
      const paint = sign === '-' ? chalk.red : chalk.green;
      const content = lines[index] ?? '';
      const [head, span, tail] = excerpt(content, changedPart(content, others[index]), frame);
      // White space that changes at the end of a line would be invisible.
      const shown = tail === '' ? span.replace(/(?<! ) +$/, (spaces) => '·'.repeat(spaces.length)) : span;
      const row = gutter(frame, sign === '-' ? line + index : undefined, paint(sign));
      return content === '' ? row.trimEnd() : row + paint(head + chalk.bold(shown) + tail);
    });
  const neighbour = (at: number): string[] => {
    if ((removed.length > 0 && added.length > 0) || at < 1 || source.startOf(at) === source.text.length) return [];
    return [(gutter(frame, at) + chalk.dim(excerpt(source.textOf(at), [0, 0], frame).join(''))).trimEnd()];
  };
  return [
    ...neighbour(line - 1),
    ...side(removed, added, '-'),
    ...side(added, removed, '+'),
    ...neighbour(line + removed.length),
  ];
}

const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

/** How many items two lists share at their start, and how many of the others at their end. */
function commonEnds(a: ArrayLike<string>, b: ArrayLike<string>): [number, number] {
  const most = Math.min(a.length, b.length);
  let [atStart, atEnd] = [0, 0];
  while (atStart < most && a[atStart] === b[atStart]) atStart++;
  while (atStart + atEnd < most && a[a.length - 1 - atEnd] === b[b.length - 1 - atEnd]) atEnd++;
  return [atStart, atEnd];
}

function changedPart(line: string, other = ''): Range {
  const [atStart, atEnd] = commonEnds(line, other);
  // Two emoji can share one half of their surrogate pairs.
  const splitsPair = (at: number): boolean => (line.codePointAt(at - 1) ?? 0) > 0xffff;
  const end = line.length - atEnd;
  return [splitsPair(atStart) ? atStart - 1 : atStart, splitsPair(end) ? end + 1 : end];
}
