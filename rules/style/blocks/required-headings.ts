import { headingsOf, wordsOf, type Heading } from '../shared/headings.js';
import { flag, texts, type Option } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

/** Leaving the list out asks for nothing, and an empty list for a page with no headings. */
const OUTLINE: Option<readonly string[] | undefined> = { ...texts(), fallback: undefined };

/** `^`, `^^` and so on stand in pairs around entries that may repeat. */
const isLoopMark = (entry: string | undefined): boolean => entry !== undefined && /^\^+$/.test(entry);

const HEADING_ID = /\\?\{ *#[^{}]*\}$/;

export default defineStyleRule({
  meta: {
    aliases: ['MD043'],
    tags: ['headings'],
    docs: { description: 'Require a given outline of headings' },
    messages: {
      other: 'The required outline has "{{expected}}" here.',
      extra: 'The required outline ends above this heading.',
      invalid: 'The entry "{{expected}}" of the required outline is not a valid regular expression.',
      missing: 'The page ends where the required outline has "{{expected}}".',
    },
  },
  options: { headings: OUTLINE, match_case: flag(false) },
  check({ document, targets, report }, { headings: outline, match_case }) {
    if (!outline) return;
    const invalid = outline.find((entry) => entry.startsWith('%') && !patternOf(entry, match_case));
    if (invalid !== undefined) return report({ range: [0, 0], messageId: 'invalid', data: { expected: invalid } });

    const hasIds =
      document.dialect.bracesAsAttributes !== undefined || targets.some((each) => each.mdx || each.isStandIn);
    const fold = (text: string): string => (match_case ? text : text.toLowerCase());
    const fits = (heading: Heading, entry = ''): boolean => {
      const words = wordsOf(document, heading);
      return says(heading, words, entry) || (hasIds && says(heading, words.replace(HEADING_ID, '').trimEnd(), entry));
    };
    const says = (heading: Heading, words: string, entry: string): boolean => {
      if (!entry.startsWith('%')) return fold(entry) === fold(`${'#'.repeat(heading.level)} ${words}`);
      return entry.search(/[^%]/) === heading.level && patternOf(entry, match_case)?.test(words) === true;
    };

    let next = 0;
    let isSkipping = false;
    for (const heading of headingsOf(document)) {
      if (isLoopMark(outline[next])) {
        const after = pastLoopMarks(outline, next);
        const start = outline.slice(0, next).lastIndexOf(outline[next] ?? '');
        next = start < 0 || fits(heading, outline[after]) ? after : pastLoopMarks(outline, start);
      }
      const expected = outline[next];
      if (expected === '*') {
        const after = pastLoopMarks(outline, next + 1);
        const fitsNext = fits(heading, outline[after]);
        isSkipping ||= !fitsNext;
        next = fitsNext ? after + 1 : after;
      } else if (expected === '+' || expected === '?' || fits(heading, expected)) {
        isSkipping = expected === '+' || (expected === '?' && isSkipping);
        next++;
      } else if (!isSkipping) {
        return report(
          expected === undefined
            ? { node: heading, messageId: 'extra' }
            : { node: heading, messageId: 'other', data: { expected } },
        );
      }
    }
    const expected = outline.slice(next).find((entry) => entry !== '*' && !isLoopMark(entry));
    const end = document.text.length;
    if (expected !== undefined) report({ range: [end, end], messageId: 'missing', data: { expected } });
  },
});

function pastLoopMarks(outline: readonly string[], from: number): number {
  let at = from;
  while (isLoopMark(outline[at])) at++;
  return at;
}

/** `%% ^\d+$` stands for a heading of level 2 that is a number. */
function patternOf(entry: string, matchesCase: boolean): RegExp | undefined {
  try {
    return new RegExp(entry.replace(/^%+\s*/, ''), matchesCase ? 'u' : 'iu');
  } catch {
    return undefined;
  }
}
