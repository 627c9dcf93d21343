import { linesOf, type Document, type FixFunction, type Line, type ReportDescriptor } from '../../../src/rule-api.js';
import { maskedContent, textRangeOf } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { MARKDOWN_LANGUAGE, type Fence, type FenceLine } from '../../shared/fences.js';
import type { MessageId } from './messages.js';

type Problem = ReportDescriptor<MessageId>;

/** Too short, of the other kind, indented too far, or of characters that look like backticks. */
const MISTYPED_CLOSER = /^(?:`{2,}|~{3,}|'''|´´´|｀｀｀|···)[\s\u200B.]*$/;
const PROSE =
  /^#{2,6} \S|\]\((?:https?:|[./#])|^\p{Lu}\p{Ll}*,?(?: [\p{L}`][\p{L}`'’,-]*){2,}[.:]$|^\p{Lo}{4}.*[。：]$/u;

/** Undefined for a fence that is left open at the very end, where the engine closes it. */
export function unclosedFence(page: Page, { opener, block }: Fence): Problem | undefined {
  const { document } = page;
  const body = linesOf(block).slice(1);
  if (takesShorterCloser(page, opener, body)) return undefined;
  const end = meantEnd(document, opener, body);
  const showsOn = enginesWhere(page, ({ fences }) => fences?.unclosed === 'text');
  const makesCode = page.targets.some(({ fences }) => fences?.unclosed === 'code');
  if (!(end && makesCode) && showsOn === '') return undefined;
  const effect = end && makesCode ? 'the text below shows as code' : `on ${showsOn} it shows as text`;
  const last = body.findLast((line) => !line.blank);
  const mend = end ?? (last && closeBelow(document, opener, last));
  return { range: textRangeOf(opener.line), messageId: 'unclosed', ...remedy(mend, { effect }) };
}

export function fenceThatRunsOn({ document }: Page, { opener }: Fence, next: FenceLine): Problem {
  const body = linesOf({ first: opener.line, last: next.line }).slice(1, -1);
  const last = body.findLast((line) => !line.blank);
  const isLast = next.line.next?.blank ?? true;
  const mend =
    meantEnd(document, opener, body) ??
    (isLast ? replaceLine(opener, next.line) : last && closeBelow(document, opener, last));
  return { range: textRangeOf(opener.line), messageId: 'runsOn', ...remedy(mend, { line: next.line.number }) };
}

function takesShorterCloser({ targets }: Page, { marks }: FenceLine, body: readonly Line[]): boolean {
  const isCloser = ({ content, indent }: Line): boolean =>
    indent < 4 && content.trimEnd().length >= 3 && marks.startsWith(content.trimEnd());
  return targets.every(({ fences }) => fences?.closer === 'any') && body.some(isCloser);
}

interface Mend {
  readonly line: number;
  readonly advice: string;
  readonly fix: FixFunction;
}

function remedy(mend: Mend | undefined, data: Record<string, string | number>): Pick<Problem, 'data' | 'suggest'> {
  return {
    data: { ...data, advice: mend?.advice ?? 'Close it, or remove it.' },
    suggest: mend && [{ messageId: 'mendCloser', data: { line: mend.line }, fix: mend.fix }],
  };
}

/** Where the code was meant to end: at something like a closing fence, or above the first prose. */
function meantEnd(document: Document, opener: FenceLine, body: readonly Line[]): Mend | undefined {
  const holdsMarkdown = MARKDOWN_LANGUAGE.test(opener.info);
  let lastCode: Line | undefined;
  for (const line of body) {
    const content = maskedContent(document, line).trimEnd();
    if (
      MISTYPED_CLOSER.test(content) &&
      !(holdsMarkdown && line !== body.at(-1) && /^[`~]{3}/.test(content) && opensSample(document, body, line))
    ) {
      return replaceLine(opener, line);
    }
    if (
      content.endsWith(opener.marks) &&
      !content.startsWith(opener.marks) &&
      content.indexOf(opener.marks) === content.length - opener.marks.length
    ) {
      const at = line.textStart + content.length - opener.marks.length;
      const advice = `Give the fence on line ${line.number} a line of its own.`;
      return {
        line: line.number,
        advice,
        fix: (fixer) => fixer.insertTextBeforeRange([at, at], lineBreak(document, opener)),
      };
    }
    if (!holdsMarkdown && lastCode && line.previous?.blank && line.indent === 0 && PROSE.test(content)) {
      return closeBelow(document, opener, lastCode);
    }
    if (!line.blank) lastCode = line;
  }
  return undefined;
}

/** Whether a fence in a sample of Markdown has a partner there. */
function opensSample(document: Document, body: readonly Line[], line: Line): boolean {
  const marks = maskedContent(document, line).slice(0, 3);
  return body.some((other) => other !== line && document.masked.startsWith(marks, other.textStart));
}

const lineBreak = (document: Document, { line }: FenceLine): string =>
  document.lineEnding + line.prefix + ' '.repeat(line.indent);

function replaceLine(opener: FenceLine, line: Line): Mend {
  const closer = ' '.repeat(opener.line.indent) + opener.marks;
  return {
    line: line.number,
    advice: `Write ${opener.marks} on line ${line.number}, with the same indent.`,
    fix: (fixer) => fixer.replaceTextRange([line.contentStart, line.end], closer),
  };
}

function closeBelow(document: Document, opener: FenceLine, line: Line): Mend {
  return {
    line: line.number + 1,
    advice: 'Close it where the code ends.',
    fix: (fixer) => fixer.insertTextAfter(line, lineBreak(document, opener) + opener.marks),
  };
}
