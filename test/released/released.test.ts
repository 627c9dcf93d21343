import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FLAGS } from '../../src/cli/flags.js';
import { mdproof, read, resultsOf } from '../support/command.js';
import { folderWith } from '../support/folder.js';
import { typeMembersOf } from '../support/type-members.js';
import released from './names.json';

const ROOT = join(import.meta.dirname, '../..');

const lacking = (names: string, present: string[] = []) =>
  names.split(' ').filter((name) => name && !present.includes(name));

const lackingByKey = (table, present) =>
  Object.entries(table).flatMap(([key, names]) =>
    present[key] ? lacking(names, present[key]).map((name) => `${key}.${name}`) : key,
  );

describe('the released names', () => {
  const types = typeMembersOf(join(ROOT, 'src/index.ts'));

  it('has every export and format', async () => {
    const library = await import('../../dist/index.js');
    expect(lacking(released.exports, Object.keys(library))).toEqual([]);
    expect(lacking(released.formats, Object.keys(library.formatters))).toEqual([]);
  });

  it('has every type with its members, those of the context and the document among them', () => {
    expect(lackingByKey(released.types, types)).toEqual([]);
  });

  it('has a manual that lists every export and type', async () => {
    const listed = [...read(ROOT, 'docs/api.md').matchAll(/`(\w+)[`(]/g)].map(([, name]) => name);
    const exported = [...Object.keys(await import('../../dist/index.js')), ...Object.keys(types)];
    expect(lacking(exported.join(' '), listed)).toEqual([]);
  });

  it('has every flag', () => {
    const flags = [...FLAGS].flatMap(([name, { short }]) => [`--${name}`, `-${short}`]);
    expect(lacking(released.flags, flags)).toEqual([]);
  });

  it('has every config key', () => {
    expect(lacking(released.configKeys, Object.keys(JSON.parse(read(ROOT, 'schema.json')).properties))).toEqual([]);
  });

  it('has every rule with its aliases and tags', () => {
    const rules = resultsOf(folderWith(), ['--list-rules']).map(({ id, aliases, tags }) => [id, [...aliases, ...tags]]);
    expect(lackingByKey(released.rules, Object.fromEntries(rules))).toEqual([]);
  });
});

describe('a plugin and a config for the first release', () => {
  const stored = (name) => [name, readFileSync(join(import.meta.dirname, 'project', name))];
  const project = () =>
    folderWith({
      ...Object.fromEntries(['.markdownlintrc', 'team.mjs'].map(stored)),
      'drafts/a.md': '# A\n\n### B\n',
      'page.md': '+++\na = 1\n+++\n\n# A\n\n### `b`\n\n{{< note "c" >}}\nWe utilise <b id="d">it</b>.\n{{< /note >}}\n',
      'plain.md': '# A\n\n<!-- b -->\n\n{% include c.html %}\n',
    });

  it('sees the same context and document', () => {
    const seen = resultsOf(project()).map(({ messages }) =>
      messages.map(
        ({ ruleId, line, severity, message }) => `${line} ${severity} ${ruleId === 'team/survey' ? message : ruleId}`,
      ),
    );
    expect(seen).toMatchInlineSnapshot(`
      [
        [
          "1 1 team/survey true true false",
          "1 1 [["hugo","blank-line",false,[]]] markdown toml",
          "5 1 1 root heading",
          "7 2 heading-increment",
          "7 1 3 root heading",
          "7 1 \`b\` true",
          "9 1 note < c true",
          "10 1 Avoid "utilise".",
          "10 1 b tag d",
        ],
        [
          "1 2 team/survey true true false",
          "1 2 [["github","blank-line",false,[]],["jekyll","closing-tag",true,["table"]]] markdown ",
          "1 2 1 root heading",
          "3 2 html b",
          "5 2 statement include",
        ],
      ]
    `);
  });

  it('fixes', () => {
    const folder = project();
    mdproof(folder, ['--fix']);
    expect(read(folder, 'page.md')).toContain('We use <b');
  });
});
