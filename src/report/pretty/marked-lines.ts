import type { Message } from '../../engine/messages.js';
import { widthOf } from '../wrap.js';
import { abridged, excerpt, gap, gutter, type Frame } from './frame.js';

/** The lines of a problem with its span marked below them, and the line before and after unless that is blank. */
export function markedLines({ line, column, severity, ...end }: Message, frame: Frame): string[] {
  const { source, chalk } = frame;
  const { endLine = line, endColumn = column } = end;
  // A span that takes in a line ending has nothing on the next line.
  const last = endLine > line && endColumn === 1 ? endLine - 1 : endLine;
  const paint = severity === 2 ? chalk.red : chalk.yellow;

  const marked = (at: number): string[] => {
    const text = source.textOf(at);
    const range = [at === line ? column - 1 : 0, at === endLine ? endColumn - 1 : text.length] as const;
    const [before, span, after] = excerpt(text, range, frame);
    const marks = '^'.repeat(Math.max(widthOf(span), at === line ? 1 : 0));
    const row = `${gutter(frame, at)}${before}${span}${after}`.trimEnd();
    return marks ? [row, `${gutter(frame, undefined)}${' '.repeat(widthOf(before))}${paint(marks)}`] : [row];
  };
  const neighbour = (at: number): string[] => {
    const shown = excerpt(source.textOf(at), [0, 0], frame).join('').trimEnd();
    return shown ? [gutter(frame, at) + chalk.dim(shown)] : [];
  };
  return [
    ...neighbour(line - 1),
    ...abridged(line, last).flatMap((at) => (at === undefined ? gap(frame) : marked(at))),
    ...neighbour(last + 1),
  ];
}
