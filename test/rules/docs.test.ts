import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { withDefaults } from '../../src/config/rule-options.js';
import { lint } from '../../src/engine/lint.js';
import { SiteFinder } from '../../src/site/index.js';
import { examplesIn } from '../support/doc-examples.js';
import { folderWith } from '../support/folder.js';

const DOCS = join(import.meta.dirname, '../../docs/rules');

async function messagesOf(id, { text, files, filename, target, options }) {
  const rule = BUILT_IN_RULES[id];
  const path = join(folderWith({ ...files, [filename]: text }), filename);
  const environment = await new SiteFinder().environmentOf(path, { targets: target });
  const rules = [{ id, rule, severity: 2, options: withDefaults(rule, options) }];
  return lint(text, { ...environment, filename: path, rules }).messages;
}

it('has a page for every rule', () => {
  expect(readdirSync(DOCS)).toEqual(expect.arrayContaining(Object.keys(BUILT_IN_RULES).map((id) => `${id}.md`)));
});

describe.each(Object.entries(BUILT_IN_RULES))('the page of %s', (id, { meta }) => {
  const page = readFileSync(join(DOCS, `${id}.md`), 'utf8');

  it('agrees with the rule on its description, preset, fix and options', () => {
    const [title, description, status] = page.split('\n\n');
    expect(title).toBe(`# ${id}`);
    expect(description).toBe(`${meta.docs.description}.`);
    const presets = {
      error: 'In `recommended` as an error.',
      warn: 'In `recommended` as a warning.',
      undefined: 'Opt-in.',
    };
    expect(status).toContain(presets[meta.docs.recommended]);
    expect(status.includes('`--fix`')).toBe(Boolean(meta.fixable));
    for (const heading of ['Why', 'Engines', 'Wrong', 'Right', 'Options']) expect(page).toContain(`\n## ${heading}\n`);
    for (const option of Object.keys(meta.schema?.[0]?.properties ?? {})) {
      expect(page.split('\n## Options\n')[1]).toContain(`\`${option}\``);
    }
  });

  it('has wrong examples that are reported', async () => {
    const examples = examplesIn(page, 'Wrong');
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      expect(
        (await messagesOf(id, example)).map(({ ruleId }) => ruleId),
        example.text,
      ).toContain(id);
    }
  });

  it('has right examples that are clean', async () => {
    const examples = examplesIn(page, 'Right');
    expect(examples).not.toEqual([]);
    for (const example of examples) expect(await messagesOf(id, example), example.text).toEqual([]);
  });
});

it('lists every rule in the index as the rule describes itself', () => {
  const index = readFileSync(join(DOCS, '../rules.md'), 'utf8').replaceAll('**', '');
  for (const [id, { meta }] of Object.entries(BUILT_IN_RULES)) {
    const cells = [
      `[${id}](rules/${id}.md)`,
      meta.docs.description,
      meta.docs.recommended ?? 'off',
      meta.fixable ? 'yes' : 'no',
    ];
    expect(index).toContain(`| ${cells.join(' | ')} |`);
  }
});
