import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { PITFALLS, STEPS } from '../support/mdx-pitfalls.js';
import { compileJs, orFailure, renderJs } from './support/js-engines.js';
import { TOOLS, tool } from './support/npm-packages.js';
import { runPageModule } from './support/page-module.js';

// The tests of the rule show that it reports these pages, and that its edits give the mended ones.
it.each(PITFALLS)('$messageId: $page', async ({ page, mended, engine = 'mdx', shows = '[failed]', then = '' }) => {
  expect(await orFailure(renderJs[engine](`${page}\n`))).toContain(shows);
  const html = await renderJs[engine](`${mended}\n`);
  expect(html).not.toContain(shows);
  expect(html).toContain(then);
});

it('throws at a component that nothing provides', async () => {
  const modules = { 'react/jsx-runtime': tool('react/jsx-runtime') };
  const content = runPageModule(await compileJs.mdx('<Card />'), { modules, standIn: () => undefined });
  expect(() => content({})).toThrow('Expected component `Card` to be defined');
});

describe("Starlight's <Steps>", () => {
  const path = join(TOOLS, 'node_modules/@astrojs/starlight/user-components/rehype-steps.ts');
  const { code } = transformSync(readFileSync(path, 'utf8'), { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  new Function('module', 'require', code)(module, tool);

  // A component that stands alone may print a list, which its stand-in does not.
  it.each(STEPS.filter(([content]) => content !== '<Shared />'))('on %j', async (content, findings) => {
    const html = await renderJs.mdx(content);
    const check = () => module.exports.processSteps(html);
    if (findings.length > 0) expect(check).toThrow('a single ordered list');
    else expect(check().html).toContain('sl-steps');
  });
});
