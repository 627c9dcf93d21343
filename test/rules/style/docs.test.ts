import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { STYLE_RULES } from '../../../rules/style/index.js';
import { examplesIn } from '../../support/doc-examples.js';
import { styleMessagesOf } from '../../support/style.js';

const DOCS = join(import.meta.dirname, '../../../docs/rules');

describe.each(Object.entries(STYLE_RULES))('the page of %s', (id, { meta }) => {
  const page = readFileSync(join(DOCS, `${id}.md`), 'utf8');
  const messagesOf = ({ text, target, options }) => styleMessagesOf(text, { target, rules: { [id]: options[0] } });

  it('agrees with the rule on its description, names, tags and fix', () => {
    const [title, description, status] = page.split('\n\n');
    expect(title).toBe(`# ${id}`);
    expect(description).toBe(`${meta.docs.description}.`);
    expect(status).toContain(`In \`markdownlint\` as \`${meta.aliases[0]}\``);
    for (const name of [...meta.aliases, ...meta.tags]) expect(status).toContain(`\`${name}\``);
    expect(status.includes('`--fix`')).toBe(Boolean(meta.fixable));
    for (const heading of ['Why', 'Wrong', 'Right', 'Options']) expect(page).toContain(`\n## ${heading}\n`);
  });

  it('gives every option a row with its default', () => {
    const rows = [...page.split('\n## Options\n')[1].matchAll(/^\| `(\w+)` +\| (.*?) +\|/gm)];
    const defaults = meta.defaultOptions[0];
    expect(rows.map(([, name]) => name).sort()).toEqual(Object.keys(defaults).sort());
    for (const [, name, shown] of rows) {
      if (defaults[name] !== undefined) expect(shown).toBe(`\`${JSON.stringify(defaults[name])}\``);
    }
  });

  it('has wrong examples that are reported', () => {
    // A fenced example always ends in a line ending, unless its fence says otherwise.
    const cut = page.includes('```markdown unterminated\n') ? -1 : undefined;
    const examples = examplesIn(page, 'Wrong').map((example) => ({ ...example, text: example.text.slice(0, cut) }));
    expect(examples).not.toEqual([]);
    for (const example of examples) expect(messagesOf(example)[0]?.ruleId, example.text).toBe(id);
  });

  it('has right examples that are clean', () => {
    const examples = examplesIn(page, 'Right');
    expect(examples).not.toEqual([]);
    for (const example of examples) expect(messagesOf(example), example.text).toEqual([]);
  });
});
