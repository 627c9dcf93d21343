import { LIMITS, LimitError, formatCount, tooDeep } from '../limits.js';
import type { Range } from '../position.js';
import { linesOf, type Block } from './line.js';
import { DEFINITION } from './patterns.js';

const INLINE_MARK = /[[\]*_~`<$&|\\]/g;
/** Shorter text cannot be slow, whatever it holds. */
const HARMLESS_LENGTH = 1500;

/** micromark's time on one run of inline text grows with the square of its marks, so what a page may hold is bounded. */
export function checkInlineLimits(masked: string, blocks: readonly Block[]): void {
  let squaredMarks = 0;
  let reread = 0;
  for (const block of blocks) {
    if (block.last.end - block.first.start <= HARMLESS_LENGTH) continue;
    for (const [start, end] of runsOf(block)) {
      if (end - start <= HARMLESS_LENGTH) continue;
      const text = masked.slice(start, end);
      const marks = marksIn(text);
      squaredMarks += marks ** 2;
      if (squaredMarks > LIMITS.inlineMarks ** 2) throw tooManyMarks(marks, start);
      if (marks > 2 * LIMITS.nesting && inlineDepthOf(text) > LIMITS.nesting) throw tooDeep('Inline markup is', start);
      reread += unclosedOpenersIn(text) * text.length;
      if (reread > LIMITS.rereadCharacters) {
        throw new LimitError('A long paragraph holds too many unclosed comments or code spans to parse.', start);
      }
    }
  }
}

/** Each level of quotes or lists puts at least one of these characters before a line. */
const DEEP_PREFIX = new RegExp(`[\\n\\r][ \\t>*+:\\d.)-]{${LIMITS.nesting - 1}}`);

/** False when the page surely is within every limit that the scan checks, so that it need not be scanned for them. */
export function mayExceedLimits(masked: string): boolean {
  if (masked.length > LIMITS.lines || DEEP_PREFIX.test(`\n${masked.slice(0, LIMITS.nesting)}`)) return true;
  for (let start = 0, end = 0; end >= 0; start = end + 2) {
    end = masked.indexOf('\n\n', start);
    const length = (end < 0 ? masked.length : end) - start;
    if (length > HARMLESS_LENGTH && marksIn(masked.slice(start, start + length)) > 2 * LIMITS.nesting) return true;
  }
  return DEEP_PREFIX.test(masked);
}

function marksIn(text: string): number {
  return text.length - text.replace(INLINE_MARK, '').length;
}

function tooManyMarks(marks: number, offset: number): LimitError {
  const limit = formatCount(LIMITS.inlineMarks);
  const cause =
    marks > LIMITS.inlineMarks
      ? `A paragraph holds more than ${limit} characters of inline markup.`
      : `The long paragraphs of this page together take more work than one with ${limit} characters of inline markup.`;
  return new LimitError(`${cause} Add blank lines.`, offset);
}

function runsOf(block: Block): Range[] {
  if (block.kind === 'table' || block.kind === 'colonFence') return linesOf(block).map(({ range }) => range);
  if (block.kind !== 'paragraph' && block.kind !== 'heading') return [];
  const firstText = linesOf(block).find((line) => !DEFINITION.test(line.content));
  return firstText ? [[firstText.textStart, block.last.end]] : [];
}

/** Roughly how deep brackets and emphasis nest. An opener counts only once something closes it. */
function inlineDepthOf(text: string): number {
  const depthsInside: number[] = [];
  let deepest = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]]|\*+|_+|~+/g)) {
    const touchesBefore = /[^\s([]/.test(text[index - 1] ?? ' ');
    const touchesAfter = /[\p{L}\p{N}*_~[]/u.test(text[index + mark.length] ?? ' ');
    const opens = mark === '[' || (mark !== ']' && touchesAfter && !touchesBefore);
    const closes = mark === ']' || (!opens && touchesBefore && !/\w/.test(text[index + mark.length] ?? ' '));
    for (let level = 0; level < mark.length; level += 2) {
      if (opens) depthsInside.push(0);
      if (!closes || depthsInside.length === 0) continue;
      const depth = (depthsInside.pop() ?? 0) + 1;
      deepest = Math.max(deepest, depth);
      if (depthsInside.length > 0) depthsInside.push(Math.max(depthsInside.pop() ?? 0, depth));
    }
  }
  return deepest;
}

/** After each of these the parser reads to the end of the text, gives up, and starts again. */
function unclosedOpenersIn(text: string): number {
  const afterLast = (closer: string, opener: RegExp): number =>
    text.slice(text.lastIndexOf(closer) + 1).match(opener)?.length ?? 0;
  const unpairedRuns = new Set<string>();
  for (const [run] of text.matchAll(/`+|\$+/g)) if (!unpairedRuns.delete(run)) unpairedRuns.add(run);
  const html =
    afterLast('-->', /<!--/g) + afterLast('?>', /<\?/g) + afterLast(']]>', /<!\[/g) + afterLast('>', /<![a-z]/gi);
  return html + unpairedRuns.size;
}
