import {
  describeTargets,
  linesOf,
  type Document,
  type Edit,
  type Fixer,
  type Line,
  type ReportDescriptor,
  type Target,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { columnsOf } from '../../shared/spaces.js';
import { targetsWhere } from '../shared/engines.js';
import type { FenceLine } from '../../shared/fences.js';
import type { MessageId } from './messages.js';

const marginOf = (line: Line): string => /^[ \t]*/.exec(line.text)?.[0] ?? '';
const widthOf = (line: Line): number => columnsOf(marginOf(line));
const isEmpty = (line: Line): boolean => line.text.trim() === '';

/** A fence whose lines leave the list item or quote that it starts in, or that an engine draws into the item above. */
export function tornFence(page: Page, opener: FenceLine, closer: FenceLine): ReportDescriptor<MessageId> | undefined {
  const { document } = page;
  const isAtMargin = opener.range[0] === opener.line.start && !opener.line.previous?.container;
  if (isAtMargin && opener.line.block === closer.line.block) return undefined;
  const tears = new Map<Target, Line>();
  const on = targetsWhere(page, (target) => {
    const line = tearingLine(target, opener, closer);
    if (line) tears.set(target, line);
    return line !== undefined;
  });
  const tear = on[0] && tears.get(on[0]);
  if (!tear) return undefined;
  const lines = linesOf({ first: opener.line, last: closer.line });
  const { edits, isClear } = opener.line.prefix.includes('>') ? quote(lines) : indent(lines, itemAbove(opener.line));
  const isEditable = edits.length > 0 && lines.every(({ start }) => !document.isMasked([start, start]));
  const fix = (fixer: Fixer): Edit[] =>
    edits.map(([line, length, text]) => ({
      ...fixer.replaceTextRange([line.start, line.start + length], text),
      holdsUntil: holdsUntil(document, closer),
    }));
  return {
    range: textRangeOf(opener.line),
    extent: [opener.range[0], closer.range[1]],
    messageId: 'torn',
    data: { engines: describeTargets(on), line: tear.number },
    ...fixOrSuggest(isClear, 'indent', isEditable ? fix : undefined),
  };
}

/** A closing fence that opens a block has turned all below it inside out. */
const holdsUntil = ({ text }: Document, { line }: FenceLine): number =>
  line.block?.first === line ? text.length : line.end;

function tearingLine(
  { fences, lazyListItems }: Target,
  { line: first }: FenceLine,
  { line: last }: FenceLine,
): Line | undefined {
  const outside = first.block === last.block ? undefined : first.block?.last.next;
  if (fences?.tornBy === 'item') return outside;
  if (first.prefix.includes('>'))
    return outside && linesOf({ first: outside, last }).find((line) => fences?.tornBy === 'fence' || isEmpty(line));
  if (fences?.tornBy === 'fence') {
    const margin = marginOf(first);
    const isShort = (line: Line): boolean =>
      !line.text.startsWith(margin) && !isEmpty(line) && widthOf(line) < columnsOf(margin);
    const leadsLine = first.start + margin.length === first.textStart;
    return margin !== '' && leadsLine ? linesOf({ first, last }).find(isShort) : undefined;
  }
  const width = (outside ? first : lazyListItems ? itemAbove(first) : undefined)?.prefix.length;
  if (fences?.tornBy !== 'item-after-blank-line' || width === undefined) return undefined;
  return linesOf({ first, last })
    .slice(1)
    .find((line) => !isEmpty(line) && isEmpty(line.previous as Line) && widthOf(line) < width);
}

/** The last line of a list item that the fence touches from outside. */
function itemAbove({ previous, container, continued }: Line): Line | undefined {
  const isDeeper = previous?.container?.type === 'listItem' && previous.prefix.length > (container?.prefix.length ?? 0);
  return isDeeper && container === continued && previous.kind === 'paragraph' && !previous.prefix.includes('>')
    ? previous
    : undefined;
}

interface Margins {
  /** The line, how much of its start goes, and what takes its place. */
  readonly edits: (readonly [line: Line, length: number, text: string])[];
  /** No line moves against the others in a way that may change the code. */
  readonly isClear: boolean;
}

function indent(lines: readonly Line[], item: Line | undefined): Margins {
  const [first, last] = [lines[0] as Line, lines.at(-1) as Line];
  const column = columnsOf(first.text.slice(0, first.textStart - first.start));
  const goal = Math.max(column, item?.prefix.length ?? 0);
  const code = lines.slice(1, -1).filter((line) => !isEmpty(line));
  const firstShort = code.findIndex((line) => widthOf(line) < goal);
  const moved = goal > column ? code : firstShort < 0 ? [] : code.slice(firstShort);
  const least = moved.reduce((width, line) => Math.min(width, widthOf(line)), column);
  // Where the first lines are in place and later ones are not, those may be a paste or just as they should be.
  const movesAll = moved.length === code.length || (moved.every((line) => widthOf(line) < goal) && least === 0);
  const edits: Margins['edits'] = moved.map((line) => [line, 0, ' '.repeat(goal - least)]);
  if (goal > column) edits.unshift([first, marginOf(first).length, ' '.repeat(goal)]);
  edits.push([last, marginOf(last).length, ' '.repeat(goal)]);
  const hasTabs = least > 0 && moved.some((line) => marginOf(line).includes('\t'));
  return { edits, isClear: (movesAll && !hasTabs) || moved.length === 0 };
}

function quote(lines: readonly Line[]): Margins {
  const first = lines[0] as Line;
  const prefix = first.prefix + ' '.repeat(first.indent);
  const outside = lines.filter((line) => line.block !== first.block);
  if (outside.some((line) => /^\s*>/.test(line.text))) return { edits: [], isClear: false };
  const edits = outside.map((line) => [line, 0, isEmpty(line) ? prefix.trimEnd() : prefix] as const);
  return { edits, isClear: outside.some((line) => widthOf(line) === 0) && widthOf(lines.at(-1) as Line) === 0 };
}
