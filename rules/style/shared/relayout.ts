import {
  itemAt,
  type Container,
  type Document,
  type Fix,
  type Line,
  type Range,
  type ReportDescriptor,
  type RuleContext,
} from '../../../src/rule-api.js';
import { carryBodies } from './carry.js';
import { columnAt, containersFrom, lengthOf, openedOn } from './lines.js';
import { rescan, shapeOf } from './outline.js';
import { regionsOf, type Region } from './regions.js';
import { view } from './view.js';

/** A change to a marker or an indent, and the finding that asks for it. */
export interface Move<MessageId extends string> {
  readonly edit: Fix;
  /** The list item whose content moves with the edit. */
  readonly item?: Container | undefined;
  readonly finding?: ReportDescriptor<MessageId> | undefined;
}

type Context<MessageId extends string> = Pick<RuleContext<never, MessageId>, 'document' | 'targets' | 'report'>;

/** Each finding of a region carries the whole fix, until their copies add up to this many characters. */
const COPY_BUDGET = 20_000;
const DIRECTIVE = /(?:markdownlint|mdproof)-(?:disable|enable)/;

/**
 * Reports findings whose fixes move markers or indents. Moving one item and not its neighbour can nest one in the
 * other, so all the moves of a region are one fix, which is offered only when a new scan shows the same blocks.
 */
export function reportMoves<MessageId extends string>(
  context: Context<MessageId>,
  moves: readonly Move<MessageId>[],
  { areTotal = false } = {},
): void {
  if (!moves.some(({ finding }) => finding)) return;
  const byRegion = new Map<Region, Move<MessageId>[]>();
  for (const move of moves) {
    const region = itemAt(regionsOf(context.document), move.edit.range[0]) as Region;
    if (!byRegion.get(region)?.push(move)) byRegion.set(region, [move]);
  }
  for (const [region, own] of byRegion) {
    const findings = own.flatMap(({ finding }) => finding ?? []);
    const mayBeSilenced = findings.length > 1 && DIRECTIVE.test(context.document.getText(region));
    const edits = findings.length === 0 || mayBeSilenced ? undefined : harmlessEdits(context, region, own, areTotal);
    const fix = edits && ((): Fix[] => spanning(context.document, region, edits));
    findings.forEach((finding, index) => {
      context.report({ ...finding, fix: index * lengthOf(region.range) < COPY_BUDGET ? fix : undefined });
    });
  }
}

/** The markers alone if that is harmless, or else the markers with their items' bodies. */
function harmlessEdits(
  context: Context<string>,
  region: Region,
  moves: readonly Move<string>[],
  areTotal: boolean,
): Fix[] | undefined {
  const { document } = context;
  const edits = moves
    .filter(({ finding }) => finding)
    .map(({ edit }) => edit)
    .sort(inOrder);
  if (edits.some(({ range }) => isInIndentedCall(document, range[0]))) return undefined;
  if (rendersAlike(context, region, edits)) return edits;

  const byItem = new Map<Container, number>();
  for (const { item, edit } of moves) if (item) byItem.set(item, edit.text.length - lengthOf(edit.range));
  const carried = carryBodies(document, region, { byItem, areTotal });
  const all = carried && [...carried, ...edits].sort(inOrder);
  const areApart = all?.every(({ range }, index) => range[0] >= (all[index - 1]?.range[1] ?? 0));
  return all && areApart && rendersAlike(context, region, all) ? all : undefined;
}

function inOrder(a: Fix, b: Fix): number {
  return a.range[0] - b.range[0] || a.range[1] - b.range[1];
}

function rendersAlike({ document, targets }: Context<string>, region: Region, edits: readonly Fix[]): boolean {
  const range: Range = [region.first.start, (region.last.next ?? region.last).end];
  const [before, after] = [rescan(document, range, []), rescan(document, range, edits)];
  const keepsFenceIndent = targets.some((target) => target.keepsFenceIndent);
  const fourSpaceNesting = targets.some((target) => target.fourSpaceNesting);
  return before.lines.every((line, index) => {
    const edited = after.lines[index];
    if (!edited || shapeOf(before, line, keepsFenceIndent) !== shapeOf(after, edited, keepsFenceIndent)) return false;
    if (!fourSpaceNesting || line.blank) return true;
    const level = levelOf(after, edited);
    return Math.floor(level) === Math.floor(levelOf(before, line)) || level === nestingOf(edited);
  });
}

/** The indent after the last `>` that the line carries on, in steps of four columns. */
function levelOf(document: Document, line: Line): number {
  const start = openedOn(line).find(({ type }) => type !== 'blockquote')?.start ?? line.textStart;
  const quote = document.text.slice(line.start, start).lastIndexOf('>');
  const margin = quote < 0 ? 0 : columnAt(document, line, line.start + quote) + '> '.length;
  return Math.max(0, columnAt(document, line, start) - margin) / 4;
}

function nestingOf(line: Line): number {
  const containers = containersFrom(line.continued);
  return containers.length - 1 - containers.findLastIndex(({ type }) => type === 'blockquote');
}

/** Whether a line of a list item stands where an engine that nests by four columns needs it. */
export function isFourSpaceIndent(
  { document, targets }: Pick<Context<string>, 'document' | 'targets'>,
  line: Line,
): boolean {
  const nesting = nestingOf(line);
  return nesting > 0 && targets.some((target) => target.fourSpaceNesting) && levelOf(document, line) === nesting;
}

const indentedBodiesOf = view((document) => {
  const bodies: { range: Range }[] = [];
  for (const { body, open } of document.shortcodes) {
    if (!body || body[0] < (bodies.at(-1)?.range[1] ?? 0)) continue;
    if (/^[ \t]/.test(document.lineAt(open.range[0]).text)) bodies.push({ range: body });
  }
  return bodies;
});

/** A shortcode may strip the indent of its opening tag from its body, so the columns in the source mislead. */
export function isInIndentedCall(document: Document, offset: number): boolean {
  return itemAt(indentedBodiesOf(document), offset) !== undefined;
}

/** Empty edits at both ends keep other rules out of the region for this pass, since the proof did not include them. */
function spanning({ text }: Document, { first, last }: Region, edits: readonly Fix[]): Fix[] {
  const start = Math.min(
    first.block && !first.container ? first.block.last.end + 1 : first.start,
    edits[0]?.range[0] ?? text.length,
  );
  return [{ range: [start, start], text: '' }, ...edits, { range: [last.end, last.end], text: '' }];
}

/** The edit that makes a run of white space wider or narrower at its end. */
export function resize([start, end]: Range, by: number): Fix {
  return { range: [Math.max(start, end + Math.min(by, 0)), end], text: ' '.repeat(Math.max(by, 0)) };
}
