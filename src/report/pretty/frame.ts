import type { ChalkInstance } from 'chalk';
import type { Range } from '../../document/position.js';
import { escapeControls } from '../escape.js';
import type { SourceLines } from '../source-lines.js';
import { widthOf } from '../wrap.js';

/** What the lines shown for one problem share. */
export interface Frame {
  readonly source: SourceLines;
  readonly chalk: ChalkInstance;
  readonly columns: number;
  /** The room for a line's number. */
  readonly digits: number;
}

/** A line as it is shown, in three parts: before, in and after the span that matters. */
export type Excerpt = readonly [before: string, span: string, after: string];

const ELLIPSIS = '…';
const MIN_ROOM = 20;
/** The columns around a line's number. */
const GUTTER_MARGINS = 5;
const graphemes = new Intl.Segmenter();

export function gutter({ chalk, digits }: Frame, line: number | undefined, sign = chalk.dim('│')): string {
  return `  ${chalk.dim(String(line ?? '').padStart(digits))} ${sign} `;
}

/** Cuts a line to the room beside the gutter, keeping the span in sight. */
export function excerpt(text: string, [start, end]: Range, { columns, digits }: Frame): Excerpt {
  const room = Math.max(columns - digits - GUTTER_MARGINS, MIN_ROOM);
  // A line may have megabytes, so only as much is measured as could be shown.
  const reach = room * 4;
  const before = visible(text.slice(Math.max(start - reach, 0), start));
  const span = visible(text.slice(start, Math.min(end, start + reach)));
  const after = visible(text.slice(end, end + reach));

  const quarter = Math.floor(room / 4);
  const head = clip(
    before,
    Math.max(room - widthOf(span + after), Math.min(room - widthOf(span) - quarter, room / 2), quarter),
    'end',
  );
  const middle = clip(span, room - widthOf(head) - (after ? 1 : 0), 'start');
  return [head, middle, middle === span ? clip(after, room - widthOf(head + middle), 'start') : ''];
}

function visible(text: string): string {
  return escapeControls(text.replaceAll('\t', '→   '));
}

function clip(text: string, room: number, keep: 'start' | 'end'): string {
  if (widthOf(text) <= room) return text;
  const characters = Array.from(graphemes.segment(text), ({ segment }) => segment);
  const kept: string[] = [];
  let left = room - ELLIPSIS.length;
  for (const character of keep === 'start' ? characters : characters.reverse()) {
    left -= widthOf(character);
    if (left < 0) break;
    kept.push(character);
  }
  kept.push(ELLIPSIS);
  return (keep === 'start' ? kept : kept.reverse()).join('');
}

/** The first and last few of many lines. `undefined` stands for those between. */
export function abridged(first: number, last: number): (number | undefined)[] {
  if (last - first >= 6) return [first, first + 1, first + 2, undefined, last - 1, last];
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);
}

export const gap = (frame: Frame): string => gutter(frame, undefined, frame.chalk.dim('┆')).trimEnd();
