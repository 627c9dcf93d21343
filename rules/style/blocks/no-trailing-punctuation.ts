import type { Document, Range } from '../../../src/rule-api.js';
import { headingsOf } from '../shared/headings.js';
import { spaceBefore } from '../shared/lines.js';
import { text } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

/** `&copy;` and `:tada:`, whose last character is no punctuation. */
const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z]{2,31}\d{0,2});$/i;
const EMOJI = /:(?:[abmovx]|[-+]1|100|1234|[a-z\d]*[a-z]{2}[a-z\d]*|[ou]\d[a-f\d]*|[a-z\d]+(?:[-_][a-z\d]+)+):$/;

const MARKUP = [
  'characterReference',
  'codeText',
  'link',
  'image',
  'htmlText',
  'emphasis',
  'strong',
  'strikethrough',
  'autolink',
];

export default defineStyleRule({
  meta: {
    aliases: ['MD026'],
    tags: ['headings'],
    docs: { description: 'Disallow punctuation at the end of a heading' },
    fixable: true,
    yieldsTo: ['no-accidental-block'],
    messages: { trailing: 'Remove "{{marks}}" from the end of this heading.' },
  },
  options: { punctuation: text('.,;:!。，；：！') },
  check({ document, report }, { punctuation }) {
    for (const { textRange } of headingsOf(document)) {
      const [start, end] = textRange;
      let from = end;
      while (from > start && punctuation.includes(document.masked.charAt(from - 1))) from--;
      const tail = document.masked.slice(Math.max(start, end - 80), end);
      if (from === end || ENTITY.test(tail) || EMOJI.test(tail)) continue;
      const range: Range = [from, end];
      const surplus = removable(document, range, start);
      report({
        range,
        messageId: 'trailing',
        data: { marks: document.getText(range) },
        fix: surplus && ((fixer) => fixer.removeRange(surplus)),
      });
    }
  },
});

/** The marks with their backslash and the space before them, unless they are markup or all that the heading has. */
function removable(document: Document, [from, end]: Range, start: number): Range | undefined {
  const markup = document.inlineTokenAt(from, 'characterEscape', ...MARKUP);
  if (markup && markup.type !== 'characterEscape') return undefined;
  const [cut] = spaceBefore(document.text, markup?.range[0] ?? from);
  const kept = document.text.slice(Math.max(start, document.lineAt(from).textStart), Math.max(start, cut));
  // Braces that come to stand at the end would be taken for attributes, and vanish.
  if (kept.endsWith('}') && (document.dialect.bracesAsAttributes ?? document.dialect.containers)) return undefined;
  return /[^\s#=*_+-]/.test(kept) && !/\s#+$/.test(kept.slice(-80)) ? [cut, end] : undefined;
}
