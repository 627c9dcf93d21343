import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { STYLE_RULES } from '../../../rules/style/index.js';
import { findMarkdownlintFile, isFlatConfig, looksLikeIni } from '../../../src/config/markdownlint/detect.js';
import { MarkdownlintConfigs } from '../../../src/config/markdownlint/index.js';
import { parseIni } from '../../../src/config/markdownlint/ini.js';
import { folderWith } from '../../support/folder.js';

const HTML = 'no-inline-html';
const URLS = 'no-bare-urls';

/** Objects are written as JSON. */
function project(files, { cwd = '', readFiles = true } = {}) {
  const texts = Object.entries(files).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const root = folderWith(Object.fromEntries(texts));
  const configs = new MarkdownlintConfigs({ rules: STYLE_RULES, cwd: join(root, cwd), readFiles });
  const rulesAt = (path = 'page.md', origin?) => configs.settingsFor(join(root, path), origin).rules;
  return {
    root,
    configs,
    rulesAt,
    offAt: (path?, origin?) =>
      [...rulesAt(path, origin)].filter(([, { severity }]) => severity === 0).map(([id]) => id),
    ignored: (...paths) => paths.filter((path) => configs.isIgnored(join(root, path))),
  };
}

const settingOf = (config, id = HTML) => project({ '.markdownlint.json': config }).rulesAt().get(id);

describe('a rule configuration', () => {
  it.each([
    [{}, 2],
    [{ MD033: false }, 0],
    [{ md033: null }, 0],
    [{ 'NO-INLINE-HTML': 'warning' }, 1],
    [{ html: false }, 0],
    [{ html: false, MD033: true }, 2],
    [{ MD033: true, html: false }, 0],
    [{ default: false }, 0],
    [{ MD033: 'error', DEFAULT: false }, 2],
    [{ default: 'warning' }, 1],
    [{ default: 'warning', MD033: {} }, 2],
    [{ MD033: { severity: 'warning' } }, 1],
    [{ MD033: { enabled: false, severity: 'warning' } }, 0],
  ])('%j gives severity %i', (config, severity) => {
    expect(settingOf(config).severity).toBe(severity);
  });

  it('converts options that are written in another type', () => {
    const { options } = settingOf({ MD013: { line_length: '100', strict: 1, tables: null } }, 'line-length');
    expect(options).toEqual([{ line_length: 100, strict: true, tables: false }]);
  });

  it('names all that has no effect in one warning, and keeps the rest', () => {
    const { configs, rulesAt, root } = project({
      '.markdownlint-cli2.jsonc': {
        customRules: ['./rule.js'],
        markdownItPlugins: [['plugin']],
        outputFormatters: [],
        noProgress: true,
        globs: ['**/*.md'],
        config: {
          $schema: 'x',
          MD002: true,
          ours: true,
          theirs: false,
          MD033: { allowed_elements: ['b'], depth: 1 },
          MD049: { style: 'bold' },
        },
      },
    });
    expect(rulesAt().get(HTML).options).toEqual([{ allowed_elements: ['b'] }]);
    rulesAt('docs/page.md');
    expect(configs.warnings).toEqual([
      {
        filePath: join(root, '.markdownlint-cli2.jsonc'),
        message: expect.stringContaining(
          ': customRules, markdownItPlugins, the rule "ours", MD033.depth, MD049.style: "bold".',
        ),
      },
    ]);
  });

  it('does not run a configuration in JavaScript', () => {
    const { configs, offAt } = project({ '.markdownlint.cjs': 'throw new Error("ran")' });
    expect(offAt()).toEqual([]);
    expect(configs.warnings[0].message).toContain('JavaScript');
  });
});

describe('the files', () => {
  it.each([
    ['.markdownlint.json', '\uFEFF{ // why\n"MD033": false, }'],
    ['.markdownlint.jsonc', '/* why */ { "MD033": false }'],
    ['.markdownlint.yaml', '# why\nMD033: false'],
    ['.markdownlint.yml', 'html: false'],
    ['.markdownlint-cli2.jsonc', '{ "config": { "MD033": false } }'],
    ['.markdownlint-cli2.yaml', 'config:\n  MD033: false'],
  ])('%s is read, and found for --init', (name, text) => {
    const { offAt, root } = project({ [name]: text });
    expect(offAt('docs/page.md')).toEqual([HTML]);
    expect(findMarkdownlintFile(root)).toBe(name);
  });

  it('replace those above when they are rule files', () => {
    const { offAt } = project({ '.markdownlint.json': { MD033: false }, 'a/.markdownlint.json': { MD034: false } });
    expect(offAt('a/b/page.md')).toEqual([URLS]);
  });

  it('merge with those above when they are markdownlint-cli2 files', () => {
    const { offAt } = project({
      '.markdownlint-cli2.jsonc': { config: { MD033: false } },
      'a/.markdownlint-cli2.jsonc': { config: { MD034: false } },
    });
    expect(offAt('a/page.md')).toEqual([HTML, URLS]);
  });

  it('in one folder rank the rule file first, but not for a configured folder below', () => {
    const { offAt } = project({
      '.markdownlint.json': { MD033: false },
      '.markdownlint-cli2.jsonc': { config: { MD034: false } },
      'b/.markdownlint-cli2.jsonc': {},
    });
    expect([offAt('a/page.md'), offAt('b/page.md')]).toEqual([[HTML], [URLS]]);
  });

  it('count from the working folder, or from an mdproof configuration above it', () => {
    const { offAt, root } = project({ '.markdownlint.json': { MD033: false } }, { cwd: 'docs' });
    expect(offAt('docs/page.md')).toEqual([]);
    expect(offAt('docs/page.md', { filePath: join(root, '.markdownlintrc') })).toEqual([HTML]);
  });

  it('lie over a flat .markdownlintrc', () => {
    const { offAt, root } = project({ '.markdownlint.json': { MD033: true } });
    expect(offAt('page.md', { filePath: join(root, '.markdownlintrc'), flat: { MD033: false, MD034: false } })).toEqual(
      [URLS],
    );
  });

  it('are not read when configuration is off', () => {
    expect(project({ '.markdownlint.json': '{' }, { readFiles: false }).offAt()).toEqual([]);
  });

  it.each([
    ['.markdownlint.json', '{\n  "MD033" false }', /\.markdownlint\.json: cannot be parsed: colon expected at line 2/],
    ['.markdownlint.yaml', 'a: [', /\.markdownlint\.yaml: cannot be parsed: [^\n]+$/],
    ['.markdownlint.json', '[]', /expected an object/],
    ['.markdownlint.json', '{ "extends": "./gone.json" }', /"\.\/gone\.json", which was not found/],
    ['.markdownlint.json', '{ "extends": "./.markdownlint.json" }', /leads back to/],
    ['.markdownlint-cli2.jsonc', '{ "ignores": [1] }', /"ignores" must be a list of globs/],
  ])('%s with %j is refused', (name, text, message) => {
    expect(() => project({ [name]: text }).rulesAt()).toThrow(message);
  });
});

describe('extends', () => {
  it('follows paths and packages, each from the file that names it', () => {
    const { offAt } = project({
      '.markdownlint.json': { extends: 'lint/base.yaml', MD045: true },
      'lint/base.yaml': 'extends: team-style\nMD034: false',
      'node_modules/team-style/package.json': { main: 'style.json' },
      'node_modules/team-style/style.json': { MD033: false, MD045: false },
    });
    expect(offAt()).toEqual([HTML, URLS]);
  });

  it("knows markdownlint's own styles without that package", () => {
    const off = project({ '.markdownlint.json': { extends: 'markdownlint/style/prettier', MD013: true } }).offAt();
    expect(off).toContain('emphasis-style');
    expect(off).not.toContain('line-length');
  });
});

describe('ignored files', () => {
  it('come from ignores, negated globs and .markdownlintignore', () => {
    const { ignored } = project({
      '.markdownlint-cli2.jsonc': { ignores: ['vendor', '*.draft.md'], globs: ['#build/**'] },
      '.markdownlintignore': '# old\nold*.md\n!old-but-kept.md\n',
    });
    const left = ['vendor/a/b.md', 'a.draft.md', 'build/a.md', 'docs/old.md'];
    expect(ignored(...left, 'docs/a.draft.md', 'old-but-kept.md', 'page.md')).toEqual(left);
  });

  it('are named from the folder of a nested file', () => {
    const { ignored } = project({ 'a/.markdownlint-cli2.yaml': 'ignores: [b.md]' });
    expect(ignored('b.md', 'a/b.md', 'a/c/b.md')).toEqual(['a/b.md']);
  });

  it('hide a broken configuration beside them', () => {
    const { ignored } = project({ '.markdownlintignore': 'vendor/', 'vendor/.markdownlint.json': '{' });
    expect(ignored('vendor/a.md')).toEqual(['vendor/a.md']);
  });
});

describe('a .markdownlintrc', () => {
  it.each([
    { MD013: false },
    { default: true },
    { 'line-length': false },
    { whitespace: false },
    { extends: 'markdownlint/style/all' },
  ])('with %j is flat', (config) => expect(isFlatConfig(config)).toBe(true));

  it.each([{}, { extends: ['recommended'] }, { rulse: {} }, { rules: {}, MD013: false }])(
    'with %j is not flat',
    (config) => expect(isFlatConfig(config)).toBe(false),
  );

  it('may be INI', () => {
    const text = '; why\nMD033 = false\nMD007.indent = 4\n\n[MD044]\nnames[] = Git\n';
    expect([text, 'MD033: false', '{ "a=": 1 }', '# a = b\ntarget: hugo'].map(looksLikeIni)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(parseIni(text)).toEqual({ MD033: false, MD007: { indent: '4' }, MD044: { names: ['Git'] } });
  });
});
