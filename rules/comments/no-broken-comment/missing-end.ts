import { describeTargets, liesIn, linesOf } from '../../../src/rule-api.js';
import type { Comment, Document, FixFunction, Range } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { CLOSER } from './mistyped.js';

const openerOf = ({ range: [start] }: Comment): Range => [start, start + 4];

/** It has no `-->`, or it borrows that of a later comment. */
export function lacksOwnEnd(comment: Comment, document: Document): boolean {
  return !comment.closed || comment.value.includes('<!--') || document.getText(comment).endsWith('--!>');
}

export function reportMissingEnd(comment: Comment, { document, report }: Check<'unclosed' | 'nested' | 'close'>): void {
  const range = openerOf(comment);
  const inner = comment.value.indexOf('<!--');
  const [start] = comment.valueRange;
  const own = document.masked.slice(start, inner < 0 ? comment.range[1] : start + inner);
  const paragraph = own.slice(0, /(?:\n|\r(?!\n))[ \t>]*[\r\n]/.exec(own)?.index).trimEnd();
  const typo = new RegExp(`(?:${CLOSER.source})(?=[ \\t]*$)`, 'm').exec(paragraph);
  if (typo) {
    const closer: Range = [start + typo.index, start + typo.index + typo[0].length];
    report({ range, messageId: 'unclosed', fix: (fixer) => fixer.replaceTextRange(closer, '-->') });
  } else if (comment.closed && hasStrayCloserAfter(comment, document)) {
    report({ range, messageId: 'nested' });
  } else if (!comment.closed || paragraph.length < own.trimEnd().length) {
    const fix: FixFunction = (fixer) => fixer.insertTextAfterRange([start, start + paragraph.length], ' -->');
    report({ range, messageId: 'unclosed', suggest: [{ messageId: 'close', fix }] });
  }
}

/** A `-->` before the next comment starts is the end that the author meant. */
function hasStrayCloserAfter(comment: Comment, document: Document): boolean {
  const marks = /<!--|-->/g;
  marks.lastIndex = comment.range[1];
  const next = marks.exec(document.masked);
  return next?.[0] === '-->' && !document.isInCode(next.index);
}

/** The HTML block that the comment starts in ends before the comment does. */
export function checkSplit(comment: Comment, { document, targets, report }: Check<'unclosed' | 'split'>): void {
  const [first, last] = [document.lineAt(comment.range[0]), document.lineAt(comment.range[1] - 1)];
  const engines = targets.filter(endsAtBlankLine);
  if (first.block === last.block || engines.length === 0) return;
  const lines = linesOf({ first, last });
  const blanks = lines.filter((line) => line.blank);
  const staysInContainer = lines.every((line) => liesIn(line.container, first.container) && !line.lazy);
  if (blanks.length === 0 || !staysInContainer) return report({ range: openerOf(comment), messageId: 'unclosed' });
  const fix: FixFunction = (fixer) =>
    blanks.map((line) => fixer.removeRange([line.start, line.end + line.ending.length]));
  report({ range: openerOf(comment), messageId: 'split', data: { engines: describeTargets(engines) }, fix });
}
