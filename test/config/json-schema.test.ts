import Ajv from 'ajv';
import { parse } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BUILT_IN } from '../../src/built-in.js';
import { configSchema } from '../../src/config/json-schema.js';
import { ConfigResolver } from '../../src/config/resolver.js';
import { BROKEN, COMMENT_RULE, HTML_RULE, resultsOf } from '../support/command.js';
import { folderWith } from '../support/folder.js';

const example = readFileSync(new URL('../../.markdownlintrc.example', import.meta.url), 'utf8');
const rules = { ...BUILT_IN.core, ...(await BUILT_IN.loadStyle()) };
const isValid = new Ajv({ strict: false, validateFormats: false }).compile(
  JSON.parse(JSON.stringify(configSchema(rules))),
);
const cwd = folderWith();

const loads = (config) =>
  new ConfigResolver({ cwd, config }, BUILT_IN).configurationOf(cwd).then(
    () => true,
    () => false,
  );

it('the example works when copied', () => {
  const folder = folderWith({ '.markdownlintrc': example, 'a.md': BROKEN, 'CHANGELOG.md': BROKEN });
  expect(resultsOf(folder)).toMatchObject([{ messages: [{ ruleId: HTML_RULE }] }]);
});

const defaults = Object.entries(rules).map(([id, { meta }]) => [id, ['warn', ...(meta?.defaultOptions ?? [])]]);

it.each([
  ['the example', parse(example), true],
  ['every rule with its defaults', { rules: Object.fromEntries(defaults) }, true],
  ['a number and a tag', { rules: { MD035: [2, { style: '***' }], headings: 'off' } }, true],
  ['a named style of comment', { rules: { [COMMENT_RULE]: ['warn', { style: 'html' }] } }, true],
  ['an unknown key', { rulse: {} }, false],
  ['an unknown rule', { rules: { 'hr-stile': 'off' } }, false],
  ['an unknown option', { rules: { MD035: ['warn', { stile: '***' }] } }, false],
  ['an unknown severity', { rules: { [HTML_RULE]: 'fatal' } }, false],
  ['an unknown target', { target: ['hugo', 'hexo'] }, false],
  ['an override without files', { overrides: [{ rules: {} }] }, false],
])('the schema and the linter agree on %s', async (_, config, expected) => {
  expect([isValid(config), await loads(config)]).toEqual([expected, expected]);
});
