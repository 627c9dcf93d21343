import type { FixFunction, Range } from '../../../src/rule-api.js';
import { isMeantAsHeading } from '../../shared/meant-heading.js';
import { hashLinesOf } from '../shared/hash-lines.js';
import { lengthOf, spaceAfter, spaceBefore } from '../shared/lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

/** Hashes, words with no hash but an escaped last one, and hashes. */
const CLOSED = /^(#+)(?!#)([^#]*(?:(?<=\\)#)?)(?<!\\)(#+)[ \t]*$/;
/** C#, F# and the like. */
const SHARP = /\b[A-Z]$/i;

export default defineStyleRule({
  meta: {
    aliases: ['MD020'],
    tags: ['headings', 'atx_closed', 'spaces'],
    docs: { description: 'Require spaces inside the hashes of a closed heading' },
    fixable: true,
    hasSuggestions: true,
    yieldsTo: ['no-broken-heading'],
    messages: {
      missing: 'Hashes that touch the words show as text. Put a space between them, or escape a "#" that is meant.',
      add: 'Put spaces inside the hashes.',
    },
  },
  check(context) {
    const { document, report } = context;
    for (const line of hashLinesOf(context)) {
      const [, opening = '', words = '', closing = ''] = CLOSED.exec(document.masked.slice(line.start, line.end)) ?? [];
      if (words.trim() === '') continue;
      const left = spaceAfter(document.text, line.start + opening.length);
      const right = spaceBefore(document.text, left[0] + words.length);
      if (lengthOf(left) > 0 && lengthOf(right) > 0) continue;
      const tail: Range = [right[1] + closing.length, line.end];
      const fix: FixFunction = (fixer) => [
        fixer.replaceTextRange(left, ' '),
        fixer.replaceTextRange(right, ' '),
        fixer.removeRange(tail),
      ];
      const closes = lengthOf(right) > 0 || (closing === opening && !SHARP.test(words)) || closing.length > 1;
      const isSure = closes && (line.kind === 'heading' || isMeantAsHeading(document, line));
      report({ node: line, messageId: 'missing', ...(isSure ? { fix } : { suggest: [{ messageId: 'add', fix }] }) });
    }
  },
});
