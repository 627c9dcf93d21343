import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ConfigReader } from '../../src/site/config-reader.js';
import { Disk } from '../../src/site/disk.js';
import { readScriptConfig } from '../../src/site/script-config/index.js';
import { pluginsIn } from '../../src/site/script-config/plugins.js';
import { Computed, settingAt } from '../../src/site/script-config/values.js';
import { folderWith } from '../support/folder.js';

async function read(code: string, more = {}, name = 'config.ts') {
  const root = folderWith({ [name]: code, ...more });
  const reader = new ConfigReader(new Disk());
  const config = await readScriptConfig(join(root, name), root, reader);
  return { ...config, root, reader, a: settingAt(config.settings, 'a') };
}

describe('a value that can be read', () => {
  it.each([
    'export default { a: "x" }',
    'module.exports = { "a": `x` }',
    'exports.a = "x"',
    'const a = "x"; export default { a }',
    'const config = { ["a"]: "" + "x" }; export { config as default }',
    'import { defineConfig } from "tool"; export default defineConfig<Theme>({ a: "x" as const } satisfies Config)',
    'interface A<T> { b?: T }\nenum B { c }\ntype C = keyof A<B>;\nconst all: Record<string, A<B>> = { a: <string>"x" };\nexport default all!',
    'const { b: { a = "x" } } = { b: {} }; export default { a }',
    'const base = { a: "x" }; export default { a: "y", ...base }',
    'export default async function create() { const config = { a: "x" }; return config; }',
    'export default defineConfig(({ mode }) => ({ a: "x", mode }))',
    'function make(a) { return { a } }\nexport default make("x")',
    'const config = { a: "y" }; config.a = "x"; module.exports = config',
    'export default { a: process.env.A ?? "x" }',
    'export default { a: import.meta.env.A || "x" }',
    'export default isPreview ? { a: "x", b: 1 } : { a: "x", b: 2 }',
    'const isOn = false; export default { a: isOn ? "y" : "x" }',
    'import { withPlugin } from "plugin"; export default withPlugin(defineConfig({ a: "x" }))',
    '#!/usr/bin/env node\r\nexport default { /* a: "y" */ a: "x", b: /["{]/ }',
  ])('%s', async (code) => expect((await read(code)).a).toBe('x'));

  it.each([
    ['import { a } from "./b"; export default { a }', { 'b.ts': 'export const a: string = "x"' }],
    ['import b from "./b.js"; export default b', { 'b.ts': 'export default { a: "x" }' }],
    [
      'import * as b from "./b"; export default { a: b.a }',
      { 'b/index.js': 'export * from "./c"', 'b/c.js': 'export let a = "x"' },
    ],
    ['export { default } from "./b.cjs"', { 'b.cjs': 'module.exports = { a: "x" }' }],
    ['module.exports = { a: require("./b.json")[0] }', { 'b.json': '["x"]' }],
    ['export default { a: (await import("./b.mjs")).default }', { 'b.mjs': 'export default "x"' }],
  ])('%s', async (code, files) => expect((await read(code, files)).a).toBe('x'));

  it.each([
    'import path from "node:path"; export default { a: path.resolve(__dirname, "b/../x") }',
    'const { join } = require("path"); module.exports = { a: join(process.cwd(), "x") }',
    'import { fileURLToPath } from "url"; export default { a: fileURLToPath(new URL("./x", import.meta.url)) }',
  ])('%s', async (code) => {
    const { a, root } = await read(code);
    expect(a).toBe(join(root, 'x'));
  });
});

it.each([
  'export default { a: process.env.A }',
  'export default { a: `/${version}/` }',
  'export default { a: isPreview ? "x" : "y" }',
  'import base from "theme"; export default { ...base }',
  'export default { [key]: "x" }',
  'export default { get a() { return "x" } }',
  'const config = { a: "x" }; if (isPreview) config.a = "y"; export default config',
  'let a = "x"; a += "y"; export default { a }',
  'const a = b, b = a; export default { a }',
  'const f = () => f(); export default { a: f() }',
  'const f = (text) => f(text + text) + f(text + text); export default { a: f("x") }',
  'import a from "./config"; export default { a: a.a }',
  'import { a } from "./missing"; export default { a }',
  '',
])('calls the value computed in: %s', async (code) => expect((await read(code)).a).toBeInstanceOf(Computed));

it('calls a value computed that thousands of statements change', async () => {
  const { a } = await read(`let a = 'x';\n${'if (b) a = "y";\n'.repeat(20_000)}export default { a };`, {}, 'config.js');
  expect(a).toBeInstanceOf(Computed);
});

it('tells an absent value from a computed one', async () =>
  expect((await read('export default { b }')).a).toBeUndefined());

it('reads plugins in each form, and counts one that is on under a condition', async () => {
  const { a } = await read(`
    import one from 'one';
    import { two } from 'two';
    const a = [one, [two, { b: 1 }], require('three').default({ c: 2 }), false, isOn && 'four', ...(isOn ? ['five'] : [])].filter(Boolean);
    a.push(function own() {});
    export default { a };`);
  expect(pluginsIn(a).map(({ name, options, code }) => [name, options, code !== undefined])).toEqual([
    ['one', undefined, false],
    ['two', { b: 1 }, false],
    ['three', { c: 2 }, false],
    ['four', undefined, false],
    ['five', undefined, false],
    [undefined, undefined, true],
  ]);
});

it('opens no file that the settings in question do not need', async () => {
  const { a, reader } = await read('import b from "./sidebar"; export default { a: "x", b }', { 'sidebar.ts': '' });
  expect(a).toBe('x');
  expect(Object.keys(reader.disk.readings()).join()).not.toContain('sidebar');
});

it.each(['config.js', 'config.ts'])('warns of a %s that does not parse, and knows nothing of it', async (name) => {
  const { a, reader } = await read('export default {\n  a: "x" "y" }', {}, name);
  expect(a).toBeInstanceOf(Computed);
  expect(reader.warnings).toMatchObject([{ message: expect.stringContaining('Unexpected token, at line 2') }]);
});
