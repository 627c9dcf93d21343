import { describeTargets, type FixFunction, type Line, type Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { isMeantAsHeading } from '../../shared/meant-heading.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere, targetsWhere } from '../shared/engines.js';
import { ODD_SPACES, nameOfSpace } from '../shared/odd-spaces.js';
import type { Finding } from './messages.js';

const OPENING = new RegExp(`^(#+|＃+)([ \\t${ODD_SPACES}]*)(?=[^\\s#＃\\uFE0F])`);
/** `#Title`, unlike `#channel`, `#42` or `#SayHello`. A script without capitals gives no such hint. */
const LOOKS_LIKE_TITLE = /^#(?:\p{Lu}\p{Ll}+(?![\p{L}\p{N}_])|\p{Lu}+ \p{L}|\p{Lo}|\d+\.\s*\p{L})/u;

/** A line of a paragraph that starts with marks: `##Title`, `＃＃ Title`. */
export function checkOpeningMarks(page: Page, line: Line): Finding | undefined {
  const { document } = page;
  const [opening, marks = '', space = ''] = OPENING.exec(line.content) ?? [];
  if (opening === undefined || line.indent >= 4) return undefined;
  const range: Range = [line.textStart, line.textStart + opening.length];
  const hashes = '#'.repeat(Math.min(marks.length, 6));
  const closing = touchingClosingMarks(line, marks);
  const fix: FixFunction = (fixer) => [
    fixer.replaceTextRange(range, `${hashes} `),
    ...(closing ? [fixer.insertTextBeforeRange(closing, ' ')] : []),
  ];
  const isAlone = line.block?.first === line && line.block.last === line;
  const offer = (isClear: boolean): Pick<Finding, 'fix' | 'suggest'> => fixOrSuggest(isClear, 'makeHeading', fix);

  if (marks.length > 6) {
    const isHeading = isAlone && marks.length < 10 && !line.content.trimEnd().endsWith('#');
    return isHeading ? { range, messageId: 'tooDeep', ...offer(false) } : undefined;
  }
  if (marks.startsWith('＃')) {
    const isHeading = marks.length > 1 || (isAlone && space !== '');
    return isHeading ? { range, messageId: 'wideMarks', data: { hashes }, ...offer(marks.length > 1) } : undefined;
  }
  const engines = enginesWhere(page, ({ headings }) => headings.needsSpace);
  if (!engines || /^[ \t]/.test(space)) return undefined;
  if (space) return { range, messageId: 'oddSpace', data: { engines, space: nameOfSpace(space) }, ...offer(true) };
  // `##` also pastes tokens in C, starts a comment in Velocity, and leads a command in Azure's `##vso[…]`.
  const isMeant =
    marks.length > 1
      ? !/^#+(?!#)(?:vso\[|\[\w+\][^([]|[!-)+-/:-@\\^{-~](?![\p{L}\p{N}]))/u.test(line.content)
      : !line.container &&
        line.block?.first === line &&
        LOOKS_LIKE_TITLE.test(line.content) &&
        !/\s#\S/.test(line.content);
  // A channel's name, wrapped to the start of a line.
  const goesOnSentence =
    line.block?.first !== line && /[\p{L},]\s*$/u.test(line.previous?.content ?? '') && /^#+\p{Ll}/u.test(line.content);
  if (!isMeant || goesOnSentence || !isMeantAsHeading(document, line)) return undefined;
  // `##42 by Ada` may be the number of an issue, with one mark too many.
  const mayBeReference = /^#+\d+(?![\d.]*\.|[\p{L}\p{N}、)])/u.test(line.content);
  return { range, messageId: 'noSpace', data: { engines, hashes }, ...offer(marks.length > 1 && !mayBeReference) };
}

/** `## Title##`. */
export function checkClosingMarks(page: Page, line: Line): Finding | undefined {
  if (!line.content.trimEnd().endsWith('##')) return undefined;
  const hashes = /^#{2,}/.exec(line.content)?.[0];
  const range = hashes && touchingClosingMarks(line, hashes);
  const targets = targetsWhere(page, ({ headings }) => headings.needsSpace && headings.interruptsText);
  if (!range || targets.length === 0 || page.document.isMasked(range)) return undefined;
  const data = { engines: describeTargets(targets), hashes };
  return { range, messageId: 'closingMarks', data, fix: (fixer) => fixer.insertTextBeforeRange(range, ' ') };
}

/** One mark may be the end of "C#". */
function touchingClosingMarks(line: Line, marks: string): Range | undefined {
  const content = line.content.trimEnd();
  const start = content.length - marks.length;
  if (start <= marks.length || !content.endsWith(marks) || /[\s#\\]/.test(content.charAt(start - 1))) return undefined;
  if (marks.length === 1 && /\b[A-Z]#$/i.test(content.slice(-3))) return undefined;
  return [line.textStart + start, line.textStart + content.length];
}
