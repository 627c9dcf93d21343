import { byRange, itemAt, itemsIn, linesOf } from '../../../src/rule-api.js';
import type { Container, Document, Edit, Fix, Range, ReportDescriptor } from '../../../src/rule-api.js';
import { likelyMdxOf } from './components.js';
import { carryBodies } from './item-bodies.js';
import { isLazyBlock } from './lazy-items.js';
import { lengthOf } from './lines.js';
import { isInIndentedCall, levelOf, nestingOf, nestsByFour } from './nesting.js';
import { rescan, shapeOf } from './line-shape.js';
import { regionsOf, type Region } from './indent-regions.js';
import type { StyleContext } from './style-rule.js';

/** A change to a marker or an indent, and the finding that asks for it. */
export interface Move<MessageId extends string> {
  readonly edit: Fix;
  /** The list item whose content moves with the edit. */
  readonly item?: Container | undefined;
  readonly finding?: ReportDescriptor<MessageId> | undefined;
}

/** Each finding of a region carries the whole fix, until their copies add up to this many characters. */
const COPY_BUDGET = 20_000;
const DIRECTIVE = /(?:markdownlint|mdproof)-(?:disable|enable)[a-z-]*([\w ,/]*(?:-\w[\w ,/]*)*)/gi;

/**
 * Reports findings whose fixes move markers or indents. Moving one item and not its neighbour can nest one in the
 * other, so all the moves of a region are one fix, which is offered only when a new scan shows the same blocks.
 */
export function reportMoves<MessageId extends string>(
  context: StyleContext<MessageId>,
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
    const mayBeSilenced = findings.length > 1 && hasDirectiveFor(context.names, context.document.getText(region));
    const edits = findings.length === 0 || mayBeSilenced ? undefined : harmlessEdits(context, region, own, areTotal);
    const fix = edits && ((): Edit[] => spanning(context.document, region, edits));
    findings.forEach((finding, index) => {
      context.report({ ...finding, fix: index * lengthOf(region.range) < COPY_BUDGET ? fix : undefined });
    });
  }
}

/** A fix for the whole region would also change the lines on which a comment has switched the rule off. */
function hasDirectiveFor(names: readonly string[], text: string): boolean {
  return [...text.matchAll(DIRECTIVE)].some(([, given = '']) => {
    const named = given.toLowerCase().match(/[\w/-]+/g);
    return !named || names.some((name) => named.includes(name.toLowerCase()));
  });
}

/** The markers alone if that is harmless, or else the markers with their items' bodies. */
function harmlessEdits(
  context: StyleContext<string>,
  region: Region,
  moves: readonly Move<string>[],
  areTotal: boolean,
): Fix[] | undefined {
  const { document } = context;
  const edits = moves
    .filter(({ finding }) => finding)
    .map(({ edit }) => edit)
    .sort(byRange);
  if (edits.some(({ range }) => isInIndentedCall(document, range[0]))) return undefined;
  if (linesOf(region).some((line) => /^[ \t]/.test(line.text) && isLazyBlock(context, line))) return undefined;
  if (holdsIndentedString(context, region)) return undefined;
  if (rendersAlike(context, region, edits)) return edits;

  const byItem = new Map<Container, number>();
  for (const { item, edit } of moves) if (item) byItem.set(item, edit.text.length - lengthOf(edit.range));
  const carried = carryBodies(document, region, { byItem, areTotal });
  const all = carried && [...carried, ...edits].sort(byRange);
  const areApart = all?.every(({ range }, index) => range[0] >= (all[index - 1]?.range[1] ?? 0));
  return all && areApart && rendersAlike(context, region, all) ? all : undefined;
}

/** A list item takes its indent off each line of a prop or an expression, so that moving it changes the strings there. */
function holdsIndentedString(context: StyleContext<string>, { range }: Region): boolean {
  const { document } = context;
  return itemsIn(likelyMdxOf(context).expressions, range).some(
    (each) =>
      document.lineAt(each.range[0]).container !== undefined && each.value.includes('`') && /[\r\n]/.test(each.value),
  );
}

function rendersAlike(context: StyleContext<string>, region: Region, edits: readonly Fix[]): boolean {
  const { document, targets } = context;
  const range: Range = [region.first.start, (region.last.next ?? region.last).end];
  const [before, after] = [rescan(document, range, []), rescan(document, range, edits)];
  const keepsFenceIndent = targets.some((target) => target.keepsFenceIndent);
  const fourSpaceNesting = nestsByFour(context);
  return before.lines.every((line, index) => {
    const edited = after.lines[index];
    if (!edited || shapeOf(before, line, keepsFenceIndent) !== shapeOf(after, edited, keepsFenceIndent)) return false;
    if (!fourSpaceNesting || line.blank) return true;
    const level = levelOf(after, edited);
    return Math.floor(level) === Math.floor(levelOf(before, line)) || level === nestingOf(edited);
  });
}

/** Keeps other rules out of the region for this pass, since the proof did not include their edits. */
function spanning({ text }: Document, { first, last }: Region, edits: readonly Fix[]): Edit[] {
  const start = Math.min(
    first.block && !first.container ? first.block.last.end + 1 : first.start,
    edits[0]?.range[0] ?? text.length,
  );
  return [{ range: [start, start], text: '', holdsUntil: last.end }, ...edits];
}

/** Whether `no-multiple-space-blockquote` would undo a fix that adds space after a `>`, and so on without end. */
export function trimsQuotes({ isRuleOn }: StyleContext<string>): boolean {
  return isRuleOn('no-multiple-space-blockquote');
}

/** The edit that makes a run of white space wider or narrower at its end. */
export function resize([start, end]: Range, by: number): Fix {
  return { range: [Math.max(start, end + Math.min(by, 0)), end], text: ' '.repeat(Math.max(by, 0)) };
}
