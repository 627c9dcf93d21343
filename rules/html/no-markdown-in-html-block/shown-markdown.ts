import { itemAt, swallowsMarkdown } from '../../../src/rule-api.js';
import type { Document, HtmlElement, Line, Target } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Page } from '../../shared/page.js';
import { CODE_INDENT } from '../../shared/spaces.js';
import { modeOf, startsBlock } from '../../shared/content-mode.js';
import { contentOf } from '../../shared/elements.js';
import { Margin } from '../shared/margin.js';
import { findMarks, type Mark } from '../shared/marks.js';
import { isLiteral, partsText, stretchesOf, type Stretch } from '../shared/stretches.js';
import { indentedPlainText, linesUnderIndentedTags, reasonForIndent } from './indents.js';

/** A mark, and the engines that show it as source. */
export interface ShownMark {
  readonly mark: Mark;
  readonly stretch: Stretch;
  /** Those that do not read it as Markdown. */
  readonly rawOn: readonly Target[];
  /** Those that would, were it not indented. */
  readonly codeOn: readonly Target[];
  /** It is indented, and may be in a code block on purpose. */
  readonly mayBeSample: boolean;
}

/** An element whose own text shows Markdown as source. */
export interface Fault {
  readonly holder: HtmlElement;
  readonly shown: readonly [ShownMark, ...ShownMark[]];
}

/** The faults of an element and of the blocks inside it. */
export function findShownMarkdown(holder: HtmlElement, page: Page): Fault[] {
  const { document } = page;
  if (holder.range[1] === holder.open.range[1] || isLiteral(holder)) return [];
  const stretches = stretchesOf(holder, document);
  const shown = stretches.flatMap((each) => shownIn(each, holder, page));
  const [first, ...rest] = shown.length > 0 ? shown : indentedTagIn(holder, stretches, page);
  const inside = holder.children
    .filter((child) => partsText(child, document))
    .flatMap((child) => findShownMarkdown(child, page));
  return first ? [{ holder, shown: [first, ...rest] }, ...inside] : inside;
}

function shownIn(stretch: Stretch, holder: HtmlElement, page: Page): ShownMark[] {
  const { document, targets } = page;
  // In Vue's `{{ }}`, backticks and asterisks are JavaScript.
  const found = findMarks(stretch, holder, document).filter(({ range }) => !itemAt(document.interpolations, range[0]));
  const marks = found.length > 0 ? found : indentedPlainText(stretch, holder, document);
  if (marks.length === 0) return [];
  const margin = new Margin(holder.range[0], document);
  const indent = reasonForIndent(stretch, marks, holder, margin, document);
  const tables = marks.filter(({ syntax }) => syntax === 'table');
  const outerTables = [tables[0], tables.at(-1)];
  const underTags = linesUnderIndentedTags(stretch, document);
  const isCode = (line: Line): boolean => line.kind === 'indentedCode' && !underTags.has(line);

  function isRaw(mark: Mark, line: Line, target: Target): boolean {
    if (mark.syntax === 'text' || (mark.syntax === 'code fence' && target.fencesBeforeHtml)) return false;
    if (endsAtBlankLine(target)) return swallowsMarkdown(line.block);
    const mode = modeOf(holder, target, page);
    if (mode !== 'block') return mode === 'raw' || mark.isBlock;
    return (
      target.needsBlankLineBesideHtml.includes('table') &&
      outerTables.includes(mark) &&
      tableTouchesTag(mark, stretch, holder, document)
    );
  }

  function isIndentedTooFar(mark: Mark, line: Line, target: Target): boolean {
    if (indent === 'probably-code') return false;
    // With indented code off, markdown-it still starts no block four columns in.
    if (!target.indentedCode)
      return indent !== 'none' && mark.isBlock && mark.syntax !== 'text' && !swallowsMarkdown(line.block);
    if (endsAtBlankLine(target)) return isCode(line);
    if (modeOf(holder, target, page) !== 'block') return false;
    // To the other engines a heading may have no indent at all.
    const isHeading = line.indent > 0 && margin.isAt(line) && document.masked[line.textStart] === '#' && mark.isBlock;
    if (indent === 'none' && (!isHeading || underTags.has(line))) return false;
    if (target.markdownInHtml !== 'always') return isCode(line) || isHeading || startsBlock(holder, target, page);
    // pandoc takes the indent of the line below any tag but `<div>` off the first line of each block.
    const isForgiven = holder.name !== 'div' && !document.lineAt(holder.open.range[1]).next?.blank;
    return !isForgiven || (indent !== 'none' && ['list', 'table', 'code fence'].includes(mark.syntax));
  }

  const mayBeSample = indent === 'probably-code' || indent === 'probably-layout';
  return marks.flatMap((mark) => {
    const line = document.lineAt(mark.range[0]);
    // Indented code further down is a sample, unless it is the text of an inline element.
    const isCodeBelowText = isCode(line) && indent === 'none';
    if (isCodeBelowText && !itemAt(stretch.inlineChildren, mark.range[0])) return [];
    const rawOn = targets.filter((target) => isRaw(mark, line, target));
    const codeOn = isCodeBelowText ? [] : targets.filter((target) => isIndentedTooFar(mark, line, target));
    return rawOn.length + codeOn.length > 0 ? [{ mark, stretch, rawOn, codeOn, mayBeSample }] : [];
  });
}

/** With Markdown switched on in an element, a pretty-printed first child or closing tag is indented code. */
function indentedTagIn(holder: HtmlElement, [stretch]: readonly Stretch[], page: Page): ShownMark[] {
  const { document, targets } = page;
  const reading = targets.filter(
    (target) =>
      target.markdownAttribute && modeOf(holder, target, page) === 'block' && startsBlock(holder, target, page),
  );
  if (!stretch || reading.length === 0) return [];
  const margin = new Margin(holder.range[0], document);
  const firstTag = itemAt(document.htmlTags, margin.firstTextIn(contentOf(holder)) ?? -1);
  return [firstTag, holder.close].flatMap((tag) => {
    const line = document.lineAt(tag?.range[0] ?? 0);
    // Where CommonMark sees code too, no-indented-html-block-tags reports it.
    if (!tag || line.kind !== 'html' || line.textStart !== tag.range[0] || margin.indentOf(line) < CODE_INDENT)
      return [];
    const codeOn = reading.filter((target) => !tag.closing || target.markdownAttribute?.mustLeadLine === 'closing');
    const mark = { isBlock: true, syntax: 'tag', range: tag.range } as const;
    return codeOn.length > 0 ? [{ mark, stretch, rawOn: [], codeOn, mayBeSample: false }] : [];
  });
}

/** The opening tag of its own element may touch it from above. */
function tableTouchesTag(table: Mark, { range }: Stretch, holder: HtmlElement, document: Document): boolean {
  const first = document.lineAt(table.range[0]);
  if (range[0] > holder.open.range[1] && first.previous === document.lineAt(range[0])) return true;
  let last = first;
  while (last.next && last.next.end < range[1] && last.next.content.includes('|')) last = last.next;
  return last.next === document.lineAt(range[1]) && document.masked[range[1]] === '<';
}
