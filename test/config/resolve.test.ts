import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../src/built-in.js';
import { ConfigError } from '../../src/config/error.js';
import { ConfigResolver } from '../../src/config/resolver.js';
import { PORTABLE_TARGETS } from '../../src/generators/index.js';
import { COMMENT_RULE, expectRefusal, HTML_RULE, mdproof, PLUGIN, resultsOf } from '../support/command.js';
import { folderWith, writeFiles } from '../support/folder.js';

const RC = '.markdownlintrc';
const rc = (config: unknown, name = RC) => ({ [name]: JSON.stringify(config) });

async function settingsOf(files, { page = 'a.md', ...options } = {}) {
  const cwd = folderWith(files);
  const settings = await new ConfigResolver({ cwd, ...options }, BUILT_IN).settingsOf(join(cwd, page));
  const byId = (key: string) => Object.fromEntries(settings.rules.map((rule) => [rule.id, rule[key]]));
  return { ...settings, severity: byId('severity'), options: byId('options') };
}

describe('config files', () => {
  const json = '{ "target": "hugo", // why\n  "settings": { "shortcodes": { "café": "inline" } }, /* end */\n}\n';
  const yaml = '# why\ntarget: hugo\nrules:\nsettings:\n  shortcodes:\n    café: inline\n';
  const strict = '{ "target": "hugo", "settings": { "shortcodes": { "café": "inline" } } }';
  const expected = { targets: ['hugo'], shortcodes: { café: 'inline' } };

  it.each([
    [RC, json],
    [RC, `// why\n${json}`],
    [RC, yaml],
    [RC, '{ target: hugo, settings: { shortcodes: { café: inline } } }'],
    [`${RC}.json`, json],
    [`${RC}.yaml`, yaml],
    [`${RC}.yml`, yaml],
    ['package.json', `{ "name": "site", "mdproof": ${strict} }`],
  ])('%s is read in each encoding and with each line ending: %j', async (name, text) => {
    const saved = [
      text,
      `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      text.replaceAll('\n', '\r'),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      Buffer.from(text, 'latin1'),
    ];
    for (const content of saved) expect(await settingsOf({ [name]: content })).toMatchObject(expected);
  });

  it.each([
    ['mdproof.config.js', `module.exports = ${strict};`],
    ['mdproof.config.cjs', `exports.__esModule = true; exports.default = ${strict};`],
    ['mdproof.config.mjs', `import { defineConfig } from 'mdproof'; export default defineConfig(${strict});`],
    [
      'mdproof.config.ts',
      `import { defineConfig, type Config } from 'mdproof'; const c: Config = ${strict}; export default defineConfig(c);`,
    ],
  ])('%s is run', (name, code) => {
    const { stdout } = mdproof(folderWith({ [name]: code }), ['--print-config', 'a.md']);
    expect(JSON.parse(stdout)).toMatchObject({ target: ['hugo'], settings: { shortcodes: expected.shortcodes } });
  });

  it('TypeScript loads beside a CommonJS package.json, with its imports, and the cache sees them change', () => {
    const folder = folderWith({
      'package.json': '{ "type": "commonjs" }',
      'mdproof.config.mts': `import inline from './team.js';
        export default { plugins: { inline, named: './team.ts' }, rules: { 'inline/say': 1, 'named/say': 1 } };`,
      'team.ts': `import { defineRule } from 'mdproof';
        import { Word } from './words';
        const say = defineRule({ meta: {}, create: ({ report }) => ({ root: (node) => report({ node, message: Word.First }) }) });
        export const rules: object = { say };
        export default { rules };`,
      'words.ts': "export enum Word { First = 'one' }",
      'a.md': 'Text\n',
    });
    const said = () => resultsOf(folder, ['--cache'])[0].messages.map(({ message }) => message);
    expect(said()).toEqual(['one', 'one']);
    writeFiles(folder, { 'words.ts': "export enum Word { First = 'two' }" });
    expect(said()).toEqual(['two', 'two']);
  });

  it('JavaScript may import TypeScript, and a fault in it is told in one line', () => {
    const folder = folderWith({
      'mdproof.config.mjs': "export { default } from './shared.ts';",
      'shared.ts': "export default { target: 'hugo' } satisfies object;",
    });
    expect(JSON.parse(mdproof(folder, ['--print-config', 'a.md']).stdout).target).toEqual(['hugo']);
    writeFiles(folder, { 'shared.ts': 'export default { target: ;' });
    expectRefusal(mdproof(folder, ['--print-config', 'a.md']), 'shared.ts:1:');
  });

  it('the nearest wins alone, even if it is empty', async () => {
    const files = { ...rc({ target: 'hugo', extends: [] }), [`docs/${RC}`]: '// nothing yet\n', [`web/${RC}`]: '' };
    expect(await settingsOf(files, { page: 'x/y/a.md' })).toMatchObject({ targets: ['hugo'], rules: [] });
    for (const page of ['docs/y/a.md', 'web/a.md']) {
      expect(await settingsOf(files, { page })).toMatchObject({ targets: undefined, severity: { [HTML_RULE]: 2 } });
    }
  });

  it.each(['{ "devDependencies": { "mdproof": "1" } }', '{ broken'])(
    'a package.json with %s is passed over',
    async (text) => {
      const files = { ...rc({ target: 'hugo' }), 'web/package.json': text };
      expect((await settingsOf(files, { page: 'web/a.md' })).targets).toEqual(['hugo']);
    },
  );

  it("no other tool's config is run", () => {
    const folder = folderWith({
      ...rc({}),
      'a.md': '',
      '.config/config.cjs': "require('fs').writeFileSync('ran', '');",
    });
    expect(mdproof(folder).status).toBe(0);
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });

  it('a named one replaces the nearest, with patterns from the working folder for pages outside its own', async () => {
    const files = {
      ...rc({ target: 'hugo' }),
      ...rc({ overrides: [{ files: 'blog/**', target: 'jekyll' }] }, 'ci/strict.json'),
    };
    expect((await settingsOf(files, { config: 'ci/strict.json', page: 'blog/a.md' })).targets).toEqual(['jekyll']);
    expect((await settingsOf(files, { config: 'ci/strict.json' })).targets).toBeUndefined();
    expect((await settingsOf(files, { config: false })).targets).toBeUndefined();
  });
});

describe('extends', () => {
  it('is recommended by default, and portable is that for every target', async () => {
    const { severity } = await settingsOf({});
    expect(severity).toMatchObject({ [HTML_RULE]: 2, [COMMENT_RULE]: 1 });
    expect(severity).not.toHaveProperty('hr-style');
    expect(await settingsOf(rc({ extends: 'portable' }))).toMatchObject({ severity, targets: PORTABLE_TARGETS });
  });

  it('applies in order, and the default never undoes an earlier config', async () => {
    const { severity, targets } = await settingsOf({
      ...rc({ extends: ['./one.json', './two.yaml'] }),
      ...rc({ target: 'hugo', rules: { [HTML_RULE]: 'warn' } }, 'one.json'),
      'two.yaml': 'target: mkdocs',
    });
    expect([severity[HTML_RULE], severity[COMMENT_RULE], targets]).toEqual([1, 1, ['mkdocs']]);
  });

  it("takes a package, whose plugins start from its folder and whose patterns from the user's", async () => {
    const shared = {
      extends: [],
      plugins: { team: './team.mjs' },
      overrides: [{ files: 'blog', rules: { 'team/no-todo': 2 } }],
    };
    const files = {
      ...rc({ extends: '@team/config' }),
      ...rc({ exports: { import: './config.json' } }, 'node_modules/@team/config/package.json'),
      ...rc(shared, 'node_modules/@team/config/config.json'),
      'node_modules/@team/config/team.mjs': PLUGIN,
    };
    expect((await settingsOf(files, { page: 'blog/a.md' })).severity).toEqual({ 'team/no-todo': 2 });
    expect((await settingsOf(files)).severity).toEqual({});
  });

  it('is replaced by presets from the command line, and the rest of the config stays', async () => {
    const files = rc({ extends: ['./missing.json'], rules: { 'hr-style': 'warn' } });
    const { severity } = await settingsOf(files, { presets: ['markdownlint'] });
    expect(severity).toMatchObject({ 'hr-style': 1, 'heading-style': 2 });
    expect(severity).not.toHaveProperty(HTML_RULE);
  });
});

describe('layers', () => {
  const files = {
    'team.mjs': PLUGIN,
    ...rc({
      plugins: { team: './team.mjs' },
      rules: { 'team/no-todo': ['warn', { word: 'FIXME' }] },
      settings: { shortcodes: { a: 'block', b: 'block' } },
      overrides: [
        {
          files: ['docs/**', '!docs/api/**'],
          rules: { 'team/no-todo': 'error' },
          settings: { shortcodes: { b: 'raw' } },
        },
        { files: 'docs/*', rules: { 'team/no-todo': ['error', { mode: 'strict' }] } },
      ],
    }),
  };

  it.each([
    ['a.md', 1, { word: 'FIXME', mode: 'loose' }, 'block'],
    ['docs/api/a.md', 1, { word: 'FIXME', mode: 'loose' }, 'block'],
    ['docs/guide/a.md', 2, { word: 'FIXME', mode: 'loose' }, 'raw'],
    ['docs/a.md', 2, { word: 'TODO', mode: 'strict' }, 'raw'],
  ])('give %s severity %i and %j', async (page, severity, options, b) => {
    expect(await settingsOf(files, { page })).toMatchObject({
      severity: { 'team/no-todo': severity },
      options: { 'team/no-todo': [options] },
      shortcodes: { a: 'block', b },
    });
  });

  it('end with the command line', async () => {
    const { severity, options } = await settingsOf(files, { page: 'docs/guide/a.md', rules: [['team/no-todo', 1]] });
    expect([severity['team/no-todo'], options['team/no-todo'][0].word]).toEqual([1, 'FIXME']);
  });
});

it('an option that is a regular expression is read as JavaScript reads it', async () => {
  const allowing = (pattern: string) => settingsOf(rc({ rules: { [COMMENT_RULE]: ['warn', { allow: [pattern] }] } }));
  await expect(allowing('^a\\-b')).resolves.toBeDefined();
  await expect(allowing('(a')).rejects.toThrow(`${COMMENT_RULE}.allow[0]:`);
});

describe('style rules', () => {
  it('answer to numbers and tags in any case', async () => {
    const { severity } = await settingsOf(rc({ extends: [], rules: { Headings: 'warn', md001: 'off', MD035: 2 } }));
    expect(severity).toMatchObject({ 'heading-style': 1, 'hr-style': 2 });
    expect(severity).not.toHaveProperty('heading-increment');
  });

  it('are not loaded until one is named', async () => {
    const cwd = folderWith(rc({ rules: { [HTML_RULE]: 'warn' } }));
    const loadStyle = () => Promise.reject(new Error('loaded'));
    await expect(
      new ConfigResolver({ cwd }, { ...BUILT_IN, loadStyle }).settingsOf(join(cwd, 'a.md')),
    ).resolves.toBeDefined();
  });

  it.each(['{ "MD013": false }', 'MD013: false', 'MD013 = false'])(
    'come with recommended from the flat %j',
    async (text) => {
      const { severity } = await settingsOf({ [RC]: text });
      expect(severity).toMatchObject({ [HTML_RULE]: 2, 'hr-style': 2 });
      expect(severity).not.toHaveProperty('line-length');
    },
  );

  it("follow markdownlint's files, ignore list and comments under its preset", () => {
    const folder = folderWith({
      '.markdownlint.json': '{ "default": false, "MD035": { "style": "***" } }',
      '.markdownlintignore': 'c.md',
      'a.md': 'a\n\n---\n',
      'b.md': '<!-- markdownlint-disable MD035 -->\n\n---\n',
      'c.md': 'a\n\n---\n',
    });
    const results = JSON.parse(mdproof(folder, ['--preset', 'markdownlint', '-f', 'json']).stdout);
    expect(results).toMatchObject([{ messages: [{ ruleId: 'hr-style' }] }, { messages: [] }]);
  });
});

describe('a wrong config', () => {
  const withPlugin = (entry: unknown) =>
    JSON.stringify({ plugins: { team: './team.mjs' }, rules: { 'team/no-todo': entry } });

  it.each([
    ['{\n  "target": "hugo"\n  "rules": {}\n}', 'Invalid JSON at line 3, column 3: comma expected.'],
    ['rules:\n\ta: off', 'Invalid YAML at line 2'],
    ['\0\0', 'binary'],
    ['["recommended"]', 'Expected an object, but found a list.'],
    ['{ "ignore": [] }', 'Unknown key "ignore". Did you mean "ignores"?'],
    [`{ "${HTML_RULE}": "off" }`, 'A rule goes under "rules".'],
    ['{ "MD013": false, "rules": {} }', 'A rule goes under "rules".'],
    ['{ "ignores": "a.md" }', 'ignores: Expected a list, but found "a.md".'],
    ['{ "target": [] }', 'target: Expected at least one entry'],
    ['{ "target": ["github", "jekyl"] }', 'target[1]: Unknown target "jekyl". Did you mean "jekyll"?'],
    ['{ "overrides": [{ "rules": {} }] }', 'overrides[0]: The key "files" is missing.'],
    [
      '{ "overrides": [{ "files": "x", "rules": { "hr-stile": 0 } }] }',
      'overrides[0].rules: Unknown rule "hr-stile". Did you mean "hr-style"?',
    ],
    ['{ "rules": { "constructor": 0 } }', 'Unknown rule "constructor"'],
    ['{ "rules": { "hr-style": false } }', 'rules.hr-style: Expected one of off, warn, error, but found false.'],
    [
      '{ "settings": { "shortcodes": { "a": "inlin" } } }',
      'settings.shortcodes.a: Unknown shortcode kind "inlin". Did you mean "inline"?',
    ],
    ['{ "extends": "./none.json" }', 'extends: Cannot find the config "./none.json".'],
    [`{ "extends": "./${RC}" }`, 'extend each other in a circle'],
    ['{ "plugins": { "team": "none" } }', 'plugins.team: Cannot find the plugin "none".'],
    ['{ "plugins": { "team": "./throws.mjs" } }', 'The plugin "./throws.mjs" failed to load: no luck'],
    ['{ "plugins": { "team": "./empty.mjs" } }', 'must export { rules: { name: rule } }'],
    ['{ "plugins": { "team": "./hollow.mjs" } }', 'has a rule "a" without a `create` function'],
    [withPlugin(['warn', { wrod: 'a' }]), 'rules.team/no-todo: Unknown option "wrod". Did you mean "word"?'],
    [withPlugin(['warn', { mode: 'strikt' }]), 'team/no-todo.mode: Unknown value "strikt". Did you mean "strict"?'],
    [withPlugin(['warn', { word: 1 }]), 'team/no-todo.word: The type "number" is invalid. Expected "string".'],
    [withPlugin(['warn', {}, {}]), 'Expected at most 1 after the severity'],
  ])('%s is refused with its name and the cause', async (text, cause) => {
    const modules = {
      'team.mjs': PLUGIN,
      'throws.mjs': 'throw new Error("no luck");',
      'empty.mjs': 'export default {};',
      'hollow.mjs': 'export const rules = { a: {} };',
    };
    const error = await settingsOf({ [RC]: text, ...modules }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(/^\.markdownlintrc: .*$/);
    expect(error.message).toContain(cause);
  });
});
