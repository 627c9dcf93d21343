import type { Document, HtmlElement, RuleContext, Target } from '../../../src/rule-api.js';

import { indentedPlainText, linesUnderIndentedTags, reasonForIndent } from './indents.js';
import { Margin } from './margin.js';
import { findMarks, type Mark } from './marks.js';
import { endsAtBlankLine, type Reader } from './reader.js';
import { isLiteral, partsText, stretchesOf, type Stretch } from './stretches.js';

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

type Surroundings = Pick<RuleContext, 'document' | 'targets'>;

/** The faults of an element and of the blocks inside it. */
export function findShownMarkdown(holder: HtmlElement, context: Surroundings, reader: Reader): Fault[] {
  const { document } = context;
  if (holder.range[1] === holder.open.range[1] || isLiteral(holder)) return [];
  const [first, ...rest] = stretchesOf(holder, document).flatMap((each) => shownIn(each, holder, context, reader));
  const inside = holder.children
    .filter((child) => partsText(child, document))
    .flatMap((child) => findShownMarkdown(child, context, reader));
  return first ? [{ holder, shown: [first, ...rest] }, ...inside] : inside;
}

function shownIn(stretch: Stretch, holder: HtmlElement, context: Surroundings, reader: Reader): ShownMark[] {
  const { document, targets } = context;
  const found = findMarks(stretch, holder, document);
 const marks = found.length > 0 ? found : indentedPlainText(stretch, holder, document);
  if (marks.length === 0) return [];
  const margin = new Margin(holder.range[0], document);
const indent = reasonForIndent(stretch, marks, holder, margin, document);
  const underTags = linesUnderIndentedTags(stretch, document);

  return marks.flatMap((mark) => {
    const line = document.lineAt(mark.range[0]);
    const isCode = line.kind === 'indentedCode' && !underTags.has(line);
    if (isCode && indent === 'none') return [];
    const isIndentedHeading = document.masked[mark.range[0]] === '#' && margin.isAt(line) && line.textStart === mark.range[0] && line.indent > 0 && !underTags.has(line);
    const rawOn = targets.filter((target) => {
 if (mark.syntax === 'text' || (mark.syntax === 'code fence' && target.fencesBeforeHtml)) return false;
      if (endsAtBlankLine(target)) return line.block?.htmlKind === 'block-tag' || line.block?.htmlKind === 'lone-tag';
      const mode = reader.modeOf(holder, target);
      if (mode !== 'block') return mode === 'raw' || mark.isBlock;
return mark.syntax === 'table' && target.tablesNeedBlankLines && tableTouchesTag(mark, stretch, holder, document);
    });
    const codeOn = targets.filter((target) => {
if (indent === 'probably-code' || !target.indentedCode) return false;
if (endsAtBlankLine(target)) return isCode;
// To these engines a heading may have no indent at all.
if (indent === 'none' && !isIndentedHeading) return false;
      // pandoc forgives the indent inside every element but a `div`.
      if (target.markdownInHtml === 'always') return holder.name === 'div' && !underTags.has(line);
      if (reader.modeOf(holder, target) !== 'block') return false;
      return isCode || isIndentedHeading || reader.startsBlock(holder, target);
    });
    const mayBeSample = indent === 'probably-code' || indent === 'probably-layout';
    return rawOn.length + codeOn.length > 0 ? [{ mark, stretch, rawOn, codeOn, mayBeSample }] : [];
  });
}

/** The opening tag of its own element may touch it from above. */
function tableTouchesTag(table: Mark, { range }: Stretch, holder: HtmlElement, document: Document): boolean {
  const first = document.lineAt(table.range[0]);
  if (range[0] > holder.open.range[1] && first.previous === document.lineAt(range[0])) return true;
  let last = first;
  while (last.next && last.next.end < range[1] && last.next.content.includes('|')) last = last.next;
  return last.next === document.lineAt(range[1]);
}
