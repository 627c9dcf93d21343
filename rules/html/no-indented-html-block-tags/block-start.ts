import {
  itemAt,
  linesOf,
  previousWithText,
  type Block,
  type Document,
  type FixFunction,
  type Line,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { columnsOf } from '../../shared/spaces.js';
import { isVerbatim } from '../../shared/verbatim.js';
import { elementAround, leadingTag, staysOpen, tagBefore } from '../../shared/tags-on-lines.js';
import { dedentAll, isInItem } from './indents.js';

/** An HTML block whose first tag is indented. */
export function checkStart(block: Block, page: Check<'codeElsewhere' | 'indented' | 'dedent'>): void {
  const { document, targets, report } = page;
  const { first } = block;
  const tag = leadingTag(first, document);
  if (!tag) return;
  const around = elementAround(first.textStart, document);
  const fix: FixFunction = (fixer) => dedentAll(linesOfElement(block, document), () => first.indent, document)(fixer);
  // Only where indented code is off can a block start this deep.
  if (around && first.indent >= 4 && !isVerbatim(around) && first.previous?.blank)
    return report({ node: tag, messageId: 'codeElsewhere', portability: true, fix });
  const above = tagBefore(first.start, document);
  if (tag.closing || around || (above && staysOpen(above))) return;
  const allCommonMark = targets.every(endsAtBlankLine);
  if (isInItem(first) && (!allCommonMark || isOnTabStop(first, document))) return;
  // To some engines any indent below a list item puts the element in that item.
  const isGuess = !allCommonMark && previousWithText(first)?.container?.type === 'listItem';
  const portability = !targets.some((target) => target.matchesTagsByMargin && target.keepsRaw(tag.name));
  const data = { name: tag.component ? document.getText(tag.nameRange) : tag.name };
  report({ node: tag, messageId: 'indented', data, portability, ...fixOrSuggest(!isGuess, 'dedent', fix) });
}

/** Several engines want the body of a list item at a multiple of four, wherever its text starts. */
function isOnTabStop(line: Line, document: Document): boolean {
  const before = document.getText([line.start, line.textStart]);
  return columnsOf(before.replace(/^.*> ?/, '')) % 4 === 0;
}

/**
 * The lines that move when the element that starts a block is dedented. Markdown inside it stays, as does anything
 * whose indent is content.
 */
function linesOfElement(block: Block, document: Document): Line[] {
  const { first } = block;
  const end = Math.max(leadingTag(first, document)?.element?.range[1] ?? 0, block.last.end);
  const lines: Line[] = [];
  let uniform = true;
  let fenced = false;
  for (let line: Line | undefined = first; line && line.start < end; line = line.next) {
    if (line.kind !== 'html' || line.container !== first.container) continue;
    if (line === line.block?.first)
      [uniform, fenced] = [linesOf(line.block).every(({ indent }) => indent >= first.indent), false];
    fenced ||= /^(?:```|~~~)/.test(line.content);
    if (line !== first && indentIsContent(line, document)) continue;
    const tag = leadingTag(line, document);
    const closesElement = tag?.element?.range[0] === first.textStart;
    if (closesElement || (!fenced && (uniform || tag))) lines.push(line);
  }
  return lines;
}

function indentIsContent(line: Line, document: Document): boolean {
  const inValue = itemAt(itemAt(document.htmlTags, line.start)?.attributes ?? [], line.start - 1) !== undefined;
  return inValue || isVerbatim(elementAround(line.textStart, document));
}
