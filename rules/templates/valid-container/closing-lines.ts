import {
  indexAt,
  linesOf,
  nextWithText,
  readColonFence,
  sizeOfFence,
  swallowsMarkdown,
  type ColonBlock,
  type ColonFence,
  type ContainerDialect,
  type Document,
  type FixFunction,
  type Line,
  type Range,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { textRangeOf } from '../../shared/lines.js';
import { isDerailed } from '../../shared/fences.js';
import { FenceSizes } from './fence-sizes.js';
import type { Finding } from './messages.js';
import { opensBlock } from './opening-line.js';

/** A block that is left open over no more blocks than this, and over no heading, most likely holds what it should. */
const SHORT_BODY = 3;
const WRAPPER = /^(?:code-group|details|raw|v-pre)$/;

/** Reports each block that ends elsewhere than its author meant, and the closing lines that no such block explains. */
export function* checkClosingLines(dialect: ContainerDialect, document: Document): Generator<Finding> {
  if (!document.masked.includes(':::')) return;
  const sizes = new FenceSizes(document);
  const strays = new Map(document.strayColonFences.map((fence) => [fence.line, fence]));
  for (const block of document.colonBlocks) {
    if (!opensBlock(block.open, dialect) || block.open.rest.endsWith(':::')) continue;
    const end = sizes.endOf(block);
    // A fence was left open, so the closing line that seems to be this block's belongs to a later one.
    if (end?.isCode && isDerailed(document, end.start)) continue;
    if (block.close && end !== block.close.line) yield checkClosed(block, block.close, end, sizes);
    else if (!block.close && needsCloser(block, end, dialect) && !sharesEnd(block, end, dialect, document))
      yield checkUnclosed(block, end, strays, document);
  }
  if (strays.size > 0) yield* checkStrays(strays, dialect, document);
}

function checkClosed(block: ColonBlock, close: ColonFence, end: Line | undefined, sizes: FenceSizes): Finding {
  const { line } = block.open;
  if (!end) return { range: close.marks, messageId: 'misplacedCloser', data: { line: line.number } };
  const data = { line: end.number, marks: ':'.repeat(sizes.neededBy(block)) };
  return { range: textRangeOf(line), messageId: 'cutShort', data, fix: sizes.lengthen(block) };
}

/** A plugin's own line of colons may need no partner, and its block may end those in it, as each of its tabs does. */
function needsCloser({ name, parent }: ColonBlock, end: Line | undefined, dialect: ContainerDialect): boolean {
  // The colons are in a fence that was left open, and end both.
  if (end?.isCode) return false;
  return (
    dialect.family === 'directive' ||
    (dialect.types.includes(name) && (!parent || needsCloser(parent, undefined, dialect)))
  );
}

/** One line may end a box and the code group at its end, or a wrapper and the box that fills it, and nothing is lost. */
function sharesEnd(block: ColonBlock, end: Line | undefined, { types }: ContainerDialect, document: Document): boolean {
  const inner = document.colonBlocks[indexAt(document.colonBlocks, block.range[0]) + 1];
  if (!end || !inner || inner.range[0] > end.start || inner.name === block.name) return false;
  if (WRAPPER.test(block.name) && nextWithText(block.open.line) === inner.open.line) return true;
  const isBox = types.includes(inner.name) && !WRAPPER.test(inner.name);
  return !isBox && linesOf({ first: block.open.line, last: inner.open.line }).every(({ kind }) => kind !== 'heading');
}

/** Looks for the line that was meant to close the block, and takes it out of `strays`. */
function checkUnclosed(
  block: ColonBlock,
  end: Line | undefined,
  strays: Map<Line, ColonFence>,
  document: Document,
): Finding {
  const { open } = block;
  const marks = ':'.repeat(sizeOfFence(open));
  const data = { line: open.line.number, marks };
  const last = end ?? document.lineAt(block.range[1]);
  const body = linesOf({ first: open.line, last }).slice(1);
  const closeAt =
    (line: Line): FixFunction =>
    (fixer) =>
      fixer.replaceTextRange(line.range, open.line.prefix + ' '.repeat(open.line.indent) + marks);

  for (const line of body) {
    if (line.kind === 'colonFence' && !strays.has(line)) break;
    const content = line.content.trimEnd();
    if (line.isCode && line.kind !== 'indentedCode') continue;
    if (/^:{2,}$/.test(content)) {
      strays.delete(line);
      const messageId = content.length < marks.length ? 'shortCloser' : 'misplacedCloser';
      const edit = fixOrSuggest(line.container === open.line.container, 'write', closeAt(line), { meant: marks });
      return { range: textRangeOf(line), messageId, data, ...edit };
    }
    const colons = content.endsWith(':::') ? content.search(/(?<![:\s])\s*:+$/) : -1;
    if (colons > 0 && !document.isInCode(line.textStart + content.length - 1)) {
      const range: Range = [line.textStart + colons, line.textStart + content.length];
      const text = document.lineEnding + open.line.prefix + marks;
      const edit = fixOrSuggest(false, 'breakLine', (fixer) => fixer.replaceTextRange(range, text));
      return { range, messageId: 'sharedLine', data, ...edit };
    }
  }
  // The block ended with its list item or quote, which the closing line has left.
  const next = end ? undefined : nextWithText(last);
  if (next && strays.delete(next)) {
    const isClear = body.length > 0 && (next === last.next || !open.line.prefix.includes('>'));
    const edit = fixOrSuggest(isClear, 'write', closeAt(next), { meant: marks });
    return { range: textRangeOf(next), messageId: 'misplacedCloser', data, ...edit };
  }
  const starts = body.filter((line) => line.block?.first === line && line.container === open.line.container);
  const takesInMore =
    starts.length > SHORT_BODY || starts.some(({ kind }) => kind === 'heading' || kind === 'colonFence');
  return {
    range: textRangeOf(open.line),
    messageId: 'unclosed',
    data: { line: last.number, marks },
    portability: !takesInMore,
  };
}

function* checkStrays(
  strays: Map<Line, ColonFence>,
  dialect: ContainerDialect,
  document: Document,
): Generator<Finding> {
  let swallowed: ColonFence | undefined;
  for (const line of document.lines) {
    if (document.text[line.textStart] !== ':') continue;
    const stray = strays.get(line);
    if (!stray) {
      const fence = swallowsMarkdown(line.block) ? readColonFence(line) : undefined;
      if (fence?.name && opensBlock(fence, dialect)) swallowed = fence;
    } else if (swallowed) {
      yield* checkSwallowed(swallowed, document);
      swallowed = undefined;
    } else {
      const remove: FixFunction = (fixer) => fixer.removeRange([line.textStart, line.end]);
      yield { range: stray.marks, messageId: 'stray', ...fixOrSuggest(false, 'remove', remove) };
    }
  }
}

function* checkSwallowed({ line }: ColonFence, document: Document): Generator<Finding> {
  const around = document.elementAt(line.textStart);
  if (around && /^(?:pre|code|textarea)$/.test(around.name)) return;
  const edit = fixOrSuggest(line.indent < 4, 'addBlankLine', (fixer) => fixer.insertBlankLineBefore(textRangeOf(line)));
  const yieldsTo = ['require-blank-line-around-html-block', 'no-markdown-in-html-block'];
  yield { range: textRangeOf(line), messageId: 'inHtml', yieldsTo, ...edit };
}
