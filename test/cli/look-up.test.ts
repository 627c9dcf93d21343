import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FLAGS } from '../../src/cli/flags.js';
import { BROKEN, COMMENT_RULE, expectRefusal, HTML_RULE, mdproof, PLUGIN, read } from '../support/command.js';
import { folderWith } from '../support/folder.js';

const projectFile = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const printed = (folder: string, ...args: string[]) => JSON.parse(mdproof(folder, ['--print-config', ...args]).stdout);

const project = folderWith({
  '.markdownlintrc': JSON.stringify({
    plugins: { team: './team.mjs' },
    rules: { 'team/no-todo': ['warn', { word: 'FIXME' }] },
    ignores: ['old'],
    overrides: [{ files: 'blog/**', target: 'jekyll', rules: { [HTML_RULE]: 'off' } }],
  }),
  'team.mjs': PLUGIN,
  'site/mkdocs.yml': 'site_name: Site',
  'site/docs/index.md': '',
});

it('prints its version', () => {
  const stdout = `${JSON.parse(projectFile('package.json')).version}\n`;
  expect(mdproof(project, ['--version'])).toMatchObject({ status: 0, stdout });
});

it('has every flag in its help and in its manual', () => {
  const { stdout } = mdproof(project, ['-h']);
  expect(stdout).not.toMatch(/.{81}/);
  for (const text of [stdout, projectFile('docs/cli.md')]) {
    expect([...FLAGS.keys()].filter((name) => !new RegExp(`--${name}[ \`\n]`).test(text))).toEqual([]);
  }
});

describe('--print-config', () => {
  it('shows the file, the overrides and the options that apply', () => {
    expect(printed(project, 'blog/new.md')).toMatchObject({
      configFile: join(project, '.markdownlintrc'),
      ignored: false,
      target: ['jekyll'],
      rules: {
        [HTML_RULE]: expect.toSatisfy((entry) => [entry].flat()[0] === 'off'),
        'team/no-todo': ['warn', { word: 'FIXME', mode: 'loose' }],
      },
    });
  });

  it('shows a detected target, and what the command line puts in its place', () => {
    expect(printed(project, 'site/docs/index.md').target).toEqual(['mkdocs']);
    expect(printed(project, 'blog/a.md', '--target', 'hugo', '--target', 'github').target).toEqual(['hugo', 'github']);
  });

  it('says that a page is ignored, or has no config', () => {
    expect(printed(project, 'old/a.md').ignored).toBe(true);
    expect(printed(project, 'old/a.md', '--no-config')).toMatchObject({ configFile: null, ignored: false });
  });
});

it('lists built-in, style and plugin rules with their severity here', () => {
  const { stdout } = mdproof(project, ['--list-rules']);
  expect(stdout).toMatch(new RegExp(`^${HTML_RULE} +error +fix\\n +\\w`, 'm'));
  expect(stdout).toMatch(/^## HTML\n[^]*^## Plugin team\n[^]*^## Style/m);
  expect(stdout).not.toMatch(/.{81}/);
  expect(stdout).toMatch(/^hr-style +off .*\(MD035\)$/m);
  expect(stdout).toMatch(/^team\/no-todo +warn +fix +Disallow notes to self$/m);
  const listed = JSON.parse(mdproof(project, ['--list-rules', '-f', 'json']).stdout);
  expect(listed).toContainEqual(expect.objectContaining({ id: COMMENT_RULE, severity: 'warn', fixable: true }));
});

describe('--explain', () => {
  it("prints a rule's page, by any of its names", () => {
    expect(mdproof(project, ['--explain', 'md035']).stdout).toMatch(/^# hr-style\n[^]*\n## Why\n[^]*\n {2}│ /);
    const { stdout } = mdproof(project, ['--explain', 'required-headings', '--color']);
    expect(stdout).toContain('\x1b[1mWhy');
    expect(stdout).not.toMatch(/```|options=/);
  });

  it("describes a plugin's rule", () => {
    expect(mdproof(project, ['--explain', 'team/no-todo']).stdout).toMatch(/Disallow notes to self[^]*"word"/);
  });

  it('names the nearest rule', () => {
    expectRefusal(mdproof(project, ['--explain', 'hr-stile']), 'Did you mean "hr-style"?');
  });
});

describe('--init', () => {
  it('writes a config that changes no finding, once', () => {
    const folder = folderWith({ 'a.md': BROKEN });
    const before = mdproof(folder).stdout;
    expect(mdproof(folder, ['--init']).status).toBe(0);
    expect(mdproof(folder)).toMatchObject({ stdout: before, stderr: 'Checked 1 page for GitHub.\n' });
    const written = read(folder, '.markdownlintrc');
    expectRefusal(mdproof(folder, ['--init', '--target', 'hugo']), '.markdownlintrc already');
    expect(read(folder, '.markdownlintrc')).toBe(written);
  });

  it('keeps a --target, and refuses one that does not exist', () => {
    const folder = folderWith();
    expectRefusal(mdproof(folder, ['--init', '--target', 'hug']), 'Did you mean "hugo"?');
    expect(existsSync(join(folder, '.markdownlintrc'))).toBe(false);
    mdproof(folder, ['--init', '--target', 'hugo']);
    expect(printed(folder, 'a.md').target).toEqual(['hugo']);
  });

  it("follows markdownlint's config when it finds one", () => {
    const folder = folderWith({ '.markdownlint.json': '{ "MD035": { "style": "***" } }' });
    expect(mdproof(folder, ['--init']).stdout).toContain('.markdownlint.json');
    expect(printed(folder, 'a.md').rules['hr-style']).toEqual(['error', { style: '***' }]);
  });
});
