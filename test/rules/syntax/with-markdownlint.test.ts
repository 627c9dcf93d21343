import { expect, it } from 'vitest';
import { lintText } from '../../../src/index.js';

const TABLE = '| a | b |\n| - | - |\n| 1 | 2 |\n';

it.each([
  ['github', '##A##\n', 'no-broken-heading', '## A ##\n'],
  ['jekyll', 'a\n\n ## b\n', 'no-broken-heading', 'a\n\n## b\n'],
  ['mkdocs', '- a\n  - b\n', 'no-broken-list', '- a\n    - b\n'],
  ['mkdocs', 'a:\n- b\n- c\n', 'no-broken-list', 'a:\n\n- b\n- c\n'],
  ['github', '1. a\n  - b\n  - c\n2. d\n', 'no-broken-list', '1. a\n   - b\n   - c\n2. d\n'],
  ['jekyll', '1. a\n\nb\n\n2. c\n', 'no-broken-list', '1. a\n\n   b\n\n2. c\n'],
  ['github', '*Word a\n* b\n', 'no-broken-list', undefined],
  ['jekyll', `${TABLE}## c\n`, 'no-broken-table', `${TABLE}\n## c\n`],
  ['github', `${TABLE}c\n`, 'no-broken-table', `${TABLE}\nc\n`],
  ['github', `${TABLE}| \`a|b\` | c |\n`, 'no-broken-table', `${TABLE}| \`a\\|b\` | c |\n`],
  ['github', 'That is all for today.\n---\n', 'no-accidental-block', undefined],
])('on %s, %j is reported once, by %s, and no style rule fixes it otherwise', async (target, text, ruleId, output) => {
  const config = { extends: ['recommended', 'markdownlint'], target, rules: { 'first-line-heading': 'off' } };
  expect((await lintText(text, { config })).messages.map((message) => message.ruleId)).toEqual([ruleId]);
  expect((await lintText(text, { config, fix: true })).output).toBe(output);
});
