import {
  itemAt,
  linesOf,
  type Block,
  type Document,
  type FixFunction,
  type Line,
  type Range,
} from '../../../src/rule-api.js';
import { CODE_INDENT } from '../../shared/spaces.js';
import { fenceFor } from './code-elements.js';
import type { MdxPage } from './page.js';
import type { FailureTest, Problem } from './problem.js';
import { elementAround } from './stray-paragraphs.js';

/** A prompt, a statement, an assignment, a flag, a call or a path. */
const CODE_SIGN = /^[$%] |[;{}\\]$|^[\w.$-]+ ?:?= ?\S| --?[a-z]|^[\w.$]+\(.*\)$|^\.{0,2}\/\w/im;
/** Markdown, a closed element, or the end of a sentence. */
const PROSE_SIGN = /`|\]\(|\*\*|<\/|\/>|\p{L}[.!?:]$|[。！？：]/mu;

/** Lines that other engines show as code, and that look like it. Inside an element, an indent is layout. */
export function* findIndentedCode({ document }: MdxPage, fails: FailureTest): Generator<Problem> {
  if (!/^[ >]*(?: {4}|\t)/m.test(document.text)) return;
  let done = 0;
  for (const block of document.blocks) {
    const { first, kind } = block;
    if (first.start < done || kind !== 'paragraph' || first.indent < CODE_INDENT || !first.previous?.blank) continue;
    if (elementAround(block, document) || itemAt(document.mdx.tags, first.textStart)) continue;
    const lines = indentedFrom(first);
    done = lines.at(-1)?.end ?? done;
    const problem = asCode(block, lines, fails, document);
    if (problem) yield problem;
  }
}

function asCode(block: Block, lines: readonly Line[], fails: FailureTest, document: Document): Problem | undefined {
  const { first } = block;
  const last = lines.at(-1) ?? first;
  const source = lines.map(({ content }) => content.trimEnd()).join('\n');
  if (last.number < block.last.number || PROSE_SIGN.test(source) || lines.some((line) => line.isCode)) return undefined;
  const isCommand =
    /^[a-z][\w.-]*(?: \S+){1,7}$/.test(source) && first.previous?.previous?.content.endsWith(':') === true;
  if (!CODE_SIGN.test(source) && !isCommand) return undefined;
  const extent: Range = [first.textStart, last.end];
  const fence = first.prefix + fenceFor(lines);
  const fix: FixFunction = (fixer) => {
    const code = lines.map((line) => (line.blank ? line.text : first.prefix + withoutIndent(line, first)));
    return fixer.replaceTextRange([first.start, last.end], [fence, ...code, fence].join(document.lineEnding));
  };
  const messageId = fails(extent) ? 'failingCode' : 'indentedCode';
  return { range: [first.textStart, first.end], extent, messageId, suggest: [{ messageId: 'fence', fix }] };
}

/** The lines that CommonMark would take for one block of code. */
function indentedFrom(first: Line): Line[] {
  const margin = indentOf(first);
  let last = first;
  for (let line = first.next; line && (line.blank || line.text.startsWith(margin)); line = line.next) {
    if (!line.blank) last = line;
  }
  return linesOf({ first, last });
}

const indentOf = (line: Line): string => line.text.slice(0, line.textStart - line.start);

const withoutIndent = (line: Line, first: Line): string => line.text.slice(indentOf(first).length);
