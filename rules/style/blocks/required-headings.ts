import { headingsOf, wordsOf } from '../shared/headings.js';
import { flag, texts, type Option } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

/** Leaving the list out asks for nothing, and an empty list for a page with no headings. */
const OUTLINE: Option<readonly string[] | undefined> = { ...texts(), fallback: undefined };

export default defineStyleRule({
  meta: {
    aliases: ['MD043'],
    tags: ['headings'],
    docs: { description: 'Require a given outline of headings' },
    messages: {
      other: 'The required outline has "{{expected}}" here.',
      extra: 'The required outline ends above this heading.',
      missing: 'The page ends where the required outline has "{{expected}}".',
    },
  },
  options: { headings: OUTLINE, match_case: flag(false) },
  check({ document, report }, { headings: outline, match_case }) {
    if (!outline) return;
    const fold = (text: string | undefined): string | undefined => (match_case ? text : text?.toLowerCase());
    const headings = headingsOf(document);
    let next = 0;
    let isSkipping = false;
    for (const heading of headings) {
      const found = fold(`${'#'.repeat(heading.level)} ${wordsOf(document, heading)}`);
      const expected = outline[next];
      if (expected === '*') {
        const matchesNext = fold(outline[next + 1]) === found;
        isSkipping ||= !matchesNext;
        next += matchesNext ? 2 : 1;
      } else if (expected === '+' || expected === '?' || fold(expected) === found) {
        isSkipping = expected === '+' || (expected === '?' && isSkipping);
        next++;
      } else if (!isSkipping) {
        report(
          expected === undefined
            ? { node: heading, messageId: 'extra' }
            : { node: heading, messageId: 'other', data: { expected } },
        );
        return;
      }
    }
    const rest = outline.slice(next);
    const isOptional =
      (rest.length === 1 && rest[0] === '*') || (headings.length === 0 && rest.every((entry) => entry === '*'));
    if (rest.length === 0 || isOptional) return;
    const end = document.text.length;
    report({ range: [end, end], messageId: 'missing', data: { expected: rest.find((entry) => entry !== '*') ?? '*' } });
  },
});
