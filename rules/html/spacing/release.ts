import { linesOf, type Document, type FixFunction, type Line } from '../../../src/rule-api.js';
import { appliesToNextLine } from '../../shared/attached-comment.js';
import { blockSyntaxOf } from '../../shared/markdown-syntax.js';
import { dedent } from './dedent.js';
import { commentAt, lastCharacterOf } from './lines.js';
import type { SwallowedRun } from './swallowed.js';

export interface Release {
  readonly fix: FixFunction;
  /** Some lines lose their indent, since they would otherwise turn into code. */
  readonly dedents: boolean;
}

/** The edit that makes Markdown of a swallowed run. */
export function release({ lines, endsInFence }: SwallowedRun, document: Document): Release {
  const [first] = lines;
  const shift = first.indent >= 4 && document.dialect.indentedCode ? first.indent : 0;
  const wouldBeCode = linesThatWouldBeCode(lines, shift, document);
  const misreadUpTo = endsInFence ? document.text.length : endOfContainers(lines);
  const fix: FixFunction = (fixer) => [
    fixer.insertBlankLineBefore(withDirectiveAbove(first, document)),
    ...lines.flatMap((line) => dedent(line, wouldBeCode.has(line) ? line.indent : shift, document, fixer)),
    // Other fixes in this stretch rest on a wrong parse. An empty edit at its end makes them wait a pass.
    ...(misreadUpTo === undefined ? [] : [fixer.insertTextAfterRange([misreadUpTo, misreadUpTo], '')]),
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
  const comment = above && commentAt(lastCharacterOf(above), document);
  const isDirective = comment?.range[0] === above?.textStart && comment && appliesToNextLine(document.getText(comment));
  return above && isDirective && above.indent < 4 ? above : line;
}
