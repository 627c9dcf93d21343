import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { RULE_NUMBERS } from '../../../bench/differential/generate/index.mjs';
import { STYLE_RULES } from '../../../rules/style/index.js';

const rules = Object.entries(STYLE_RULES);

it('the migration page lists every style rule as it is', () => {
  const page = readFileSync(new URL('../../../docs/markdownlint.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| (MD\d+) +\| \[(.+?)\].*? \| (.+?) +\| (Yes|No) +\|$/gm)].map((row) =>
    row.slice(1),
  );
  expect(rows).toEqual(
    rules.map(([id, { meta }]) => [
      meta.aliases[0],
      id,
      meta.tags.map((tag) => `\`${tag}\``).join(', '),
      meta.fixable ? 'Yes' : 'No',
    ]),
  );
});

it('the differential check generates pages for every style rule', () => {
  expect(RULE_NUMBERS).toEqual(rules.map(([, { meta }]) => meta.aliases[0]));
});
