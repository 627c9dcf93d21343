import type { Document, HtmlElement, Line } from '../../../src/rule-api.js';
import { CODE_INDENT } from '../../shared/spaces.js';
import { linesIn, mayHoldParagraphs } from '../../shared/elements.js';
import { Margin } from '../shared/margin.js';
import type { Mark } from '../shared/marks.js';
import type { Stretch } from '../shared/stretches.js';

/**
 * Why a stretch starts four or more columns in. `layout`: the HTML is pretty-printed. `probably-layout` and
 * `probably-code` are guesses, and `none` is for a stretch that is not indented that far.
 */
export type IndentReason = 'none' | 'layout' | 'probably-layout' | 'probably-code';

/** Programs are full of `#`, `*`, `-` and backticks, but seldom hold these. */
const RARE_IN_CODE = new Set(['link', 'image', 'bold text', 'table', 'code fence']);

export function reasonForIndent(
  { range }: Stretch,
  marks: readonly Mark[],
  holder: HtmlElement,
  margin: Margin,
  document: Document,
): IndentReason {
  const start = margin.firstTextIn(range);
  const line = document.lineAt(start ?? range[0]);
  const indent = margin.indentOf(line);
  if (start !== margin.textStartOf(line) || indent < CODE_INDENT) return 'none';
  if (line.kind !== 'indentedCode' || line.block?.first !== line || line.content.startsWith('<')) return 'layout';

  const indentOf = ({ range: [at] }: HtmlElement): number => margin.indentOf(document.lineAt(at));
  if (indentOf(holder) > 0 || marks[0]?.syntax === 'code fence') return 'layout';
  const linesUp = holder.children.slice(0, 1).some((child) => child.range[0] < start && indentOf(child) === indent);
  const readsAsProse = marks.some(({ syntax }) => RARE_IN_CODE.has(syntax));
  if (linesUp && readsAsProse) return 'layout';
  const hasSubheading = marks.some(
    ({ syntax, range: [at] }) => syntax === 'heading' && document.masked[at + 1] === '#',
  );
  return linesUp || readsAsProse || hasSubheading ? 'probably-layout' : 'probably-code';
}

/** Text with no Markdown in it, which is indented along with the tags above and below it, four columns or more. */
export function indentedPlainText({ range, next }: Stretch, holder: HtmlElement, document: Document): Mark[] {
  const below = next?.open ?? holder.close;
  if (!below || below.position.start.column === 1 || !mayHoldParagraphs(holder)) return [];
  const margin = new Margin(holder.range[0], document);
  const indentAt = (offset: number): number => margin.indentOf(document.lineAt(offset));
  if (indentAt(below.range[0]) < CODE_INDENT || (next && indentAt(holder.range[0]) === 0)) return [];
  const start = margin.firstTextIn(range);
  if (start === undefined || document.masked[start] === '<' || document.isMasked([start, start + 1])) return [];
  return [{ isBlock: true, syntax: 'text', range: [start, Math.min(range[1], document.lineAt(start).end)] }];
}

/**
 * The lines of indented code that follow a tag with no blank line between. no-indented-html-block-tags and
 * no-blank-line-in-html-block free those first.
 */
export function linesUnderIndentedTags({ range }: Stretch, document: Document): Set<Line> {
  const lines = new Set<Line>();
  for (const line of linesIn(range, document)) {
    if (line.kind !== 'indentedCode' || line.blank) continue;
    const { previous } = line;
    const startsRun = line.start < range[0] || line.block?.first === line || previous?.blank;
    if (startsRun ? line.start < range[0] || line.content.startsWith('<') : previous && lines.has(previous)) {
      lines.add(line);
    }
  }
  return lines;
}
