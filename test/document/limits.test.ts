import { expect, it } from 'vitest';
import { lint } from '../../src/engine/lint.js';
import { withinTimeLimit } from '../../src/engine/time-limit.js';
import { settingsFor } from '../support/lint.js';

const lines = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('\n');

/** The recommended rules, and one that asks for every node. */
function fatalOf(text, target = 'github') {
  const settings = settingsFor({ target });
  settings.rules.push({ id: 'all', severity: 2, options: [], rule: { create: () => ({ text() {} }) } });
  return lint(text, settings).messages.find(({ fatal }) => fatal)?.message;
}

it.each([
  ['20,000 quote marks', `${'>'.repeat(20_000)} a`, /^Quotes and lists are nested more than 100/],
  ['2,000 nested lists', lines(2000, (at) => `${'  '.repeat(at)}- a`), /^Quotes and lists are nested/],
  ['50,000 brackets', '['.repeat(50_000), /more than 10,000 characters of inline markup/],
  ['many long paragraphs', `${'a* '.repeat(9000)}\n\n`.repeat(3), /together take more work/],
  ['nested emphasis', `${'*a '.repeat(3000)}${' a*'.repeat(3000)}`, /^Inline markup is nested/],
  ['a long run of stars', `${'*'.repeat(3000)}a${'*'.repeat(3000)}`, /^Inline markup is nested/],
  ['nested images', `${'!['.repeat(2000)}a${'](b)'.repeat(2000)}`, /^Inline markup is nested/],
  ['unclosed inline comments', `a ${'<!-- b '.repeat(9000)}`, /too many unclosed comments/],
  ['nested elements', `${'<div>\n'.repeat(200)}${'</div>\n'.repeat(200)}`, /^HTML elements are nested/],
  ['nested shortcodes', `${'{{< a >}}\n'.repeat(200)}${'{{< /a >}}\n'.repeat(200)}`, /^Shortcodes are nested/],
  ['one huge list', '- *a* [b](c) `d`\n'.repeat(60_000), /too large to parse/],
  ['too many lines', '\n'.repeat(1_000_002), /more than 1,000,000 lines/],
])('refuses %s', (_name, text, message) => {
  expect(fatalOf(text)).toMatch(message);
});

it.each([
  ['100 levels of quotes', `${'>'.repeat(100)} a`],
  [
    'a wall of linked pictures',
    lines(800, (at) => `[![user_${at}](https://example.com/${at}.png)](https://example.com/${at})`),
  ],
  ['a long run of definitions', lines(6000, (at) => `[v${at}]: https://example.com/${at}`)],
  ['a pasted list of globs', lines(400, (at) => `*.ext${at} and _private${at}`)],
  ['5,000 unclosed link comments', '[//]: # (a\n\n'.repeat(5000)],
  ['20,000 unclosed tags', '<div>\n'.repeat(20_000)],
  ['20,000 unclosed comments', '<!-- a\n'.repeat(20_000)],
  ['20,000 unclosed shortcodes', '{{< a '.repeat(20_000), 'hugo'],
  ['20,000 unclosed statements', '{% if a %}\n'.repeat(20_000), 'jekyll'],
])('lints %s', (_name, text, target?) => {
  expect(fatalOf(text, target)).toBeUndefined();
});

it('stops work that never ends', () => {
  const endless = () => {
    for (;;);
  };
  expect(() => withinTimeLimit(endless, 0.05)).toThrow('took more than 0.05 seconds');
  expect(withinTimeLimit(() => 'done')).toBe('done');
});
