import { itemAt, linesOf } from '../../../src/rule-api.js';
import type { Block, Document, FixFunction, HtmlTag, Line, Target } from '../../../src/rule-api.js';
import { appliesToNextLine } from '../../shared/attached-comment.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { textRangeOf } from '../../shared/lines.js';
import { blockSyntaxOf } from '../../shared/markdown-syntax.js';
import { leavesItemAfterBlankLine } from '../../shared/narrow-item.js';
import { endsAtBlankLine, hasUnknownEngine, type Check } from '../../shared/page.js';
import { isReadByOthers } from '../shared/components.js';
import { dedent } from '../shared/dedent.js';
import { elementAboveFence } from '../../shared/derailing-fences.js';
import { tagAndEngines } from '../../shared/elements.js';
import { lastCharacterOf } from '../../shared/tags-on-lines.js';
import { findSwallowedRuns, type SwallowedRun } from './swallowed-runs.js';
import {
  blankLineDisturbsList,
  checkTagBelowMarkdown,
  isParagraphText,
  losesTableBeside,
} from './touching-markdown.js';

type Id = 'swallowed' | 'after' | 'before' | 'separate' | 'separateAndDedent';

/** In pixels. */
const LARGEST_ICON = 48;

export function checkSwallowedMarkdown(block: Block, page: Check<Id>): void {
  const { document, targets, report } = page;
  const swallowing = targets.filter(endsAtBlankLine);
  for (const run of findSwallowedRuns(block, document)) {
    const { lines, syntax, tag } = run;
    const [first] = lines;
    if (isReadByOthers(tag.range[0], page)) continue;
    if (!syntax && blankLineDisturbsList(first, page)) continue;
    const showing = targets.filter((target) => showsAsSource(run, target));
    const around = run.endsInFence ? elementAboveFence(first.range, document) : document.elementAt(first.start);
    const extent =
      syntax && around ? ([around.range[0], Math.max(around.range[1], block.last.end)] as const) : undefined;
    const { fix, dedents } = separateRun(run, document);
    // Where the element ends at its closing tag, the indented lines are code already, and may be meant to be.
    const mayBeCode = dedents && swallowing.length < targets.length;
    const isGuess = mayBeCode || leavesItemAfterBlankLine(first, targets) || (showing.length === 0 && isIcon(tag));
    report({
      range: textRangeOf(first),
      extent,
      messageId: showing.length > 0 ? 'swallowed' : 'after',
      data: { ...tagAndEngines(tag, showing), syntax: syntax ?? '' },
      portability: showing.length === 0 || hasUnknownEngine(page),
      ...fixOrSuggest(!isGuess, dedents ? 'separateAndDedent' : 'separate', fix),
    });
    const below = lines.at(-1)?.next;
    if (!isGuess && below?.block === block && below.indent === 0 && !below.previous?.isAttributeList)
      checkTagBelowMarkdown(below, page, extent);
  }
}

/** The engines that end an element at its tag read on below it, but not every block may touch a tag or a paragraph. */
function showsAsSource({ lines: [first], syntax, tag }: SwallowedRun, target: Target): boolean {
  if (endsAtBlankLine(target)) return syntax !== undefined;
  const block = blockSyntaxOf(first.content);
  if (block === 'table') return losesTableBeside(tag, target);
  return block === 'list' && target.lists.interruptsText === 'never' && isParagraphText(tag, target);
}

/** The text below a small image is its label, and a blank line would put the two on different lines. */
function isIcon({ name, attributes }: HtmlTag): boolean {
  const sizes = attributes.filter((each) => each.name === 'width' || each.name === 'height');
  return name === 'img' && sizes.some(({ value = '' }) => !value.includes('%') && parseInt(value) <= LARGEST_ICON);
}

/** The edit that makes Markdown of the run, and whether lines lose an indent that would make them code. */
function separateRun({ lines, endsInFence }: SwallowedRun, document: Document): { fix: FixFunction; dedents: boolean } {
  const [first] = lines;
  const shift = first.indent >= 4 && document.dialect.indentedCode ? first.indent : 0;
  const wouldBeCode = linesThatWouldBeCode(lines, shift, document);
  const holdsUntil = endsInFence ? document.text.length : endOfContainers(lines);
  const fix: FixFunction = (fixer) => [
    { ...fixer.insertBlankLineBefore(withDirectiveAbove(first, document)), holdsUntil },
    ...lines.flatMap((line) => dedent(line, wouldBeCode.has(line) ? line.indent : shift, document, fixer)),
  ];
  return { fix, dedents: shift > 0 || wouldBeCode.size > 0 };
}

/** A swallowed list or quote goes on, past blank lines, to the next line at the margin that starts no item. */
function endOfContainers(lines: readonly Line[]): number | undefined {
  const startsContainer = ({ content }: Line): boolean => ['list', 'quote'].includes(blockSyntaxOf(content) ?? '');
  let last = lines.at(-1);
  if (!last || !lines.some(startsContainer)) return undefined;
  const { container } = last;
  for (let line = last.next; line; line = line.next) {
    if (!line.blank && line.indent === 0 && line.continued === container && !startsContainer(line)) break;
    if (!line.blank) last = line;
  }
  return last.end;
}

function linesThatWouldBeCode(lines: readonly Line[], shift: number, document: Document): Set<Line> {
  if (lines.every((line) => line.indent - shift < 4)) return new Set();
  const markdown = lines.map((line) => ' '.repeat(Math.max(0, line.indent - shift)) + line.content);
  // The two lines in front keep a leading `---` from reading as front matter.
  const code = document
    .reread(['text', '', ...markdown].join('\n'))
    .blocks.filter(({ kind }) => kind === 'indentedCode');
  return new Set(code.flatMap(linesOf).flatMap(({ number }) => lines[number - 3] ?? []));
}

function withDirectiveAbove(line: Line, document: Document): Line {
  const above = line.previous;
  const comment = above && itemAt(document.comments, lastCharacterOf(above));
  const isDirective = comment?.range[0] === above?.textStart && comment && appliesToNextLine(document.getText(comment));
  return above && isDirective && above.indent < 4 ? above : line;
}
