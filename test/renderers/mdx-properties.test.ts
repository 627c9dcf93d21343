import { parse } from 'acorn';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CODE_AS_TEXT, RENDER_FAULTS, SYNTAX_FAULTS } from '../../rules/mdx/valid-mdx/messages.js';
import { lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { runs } from '../support/block-soup.js';
import { settingsFor } from '../support/lint.js';
import { mdxPage } from '../support/mdx-pages.js';
import { mdxSettings } from '../support/mdx-pitfalls.js';
import { styleSettingsFor } from '../support/style.js';
import { BuildFailure } from './support/engines.js';
import { compileJs, orFailure, renderJs } from './support/js-engines.js';

/** MDX passes on a name that is exported twice, and leaves it to the bundler to refuse the module. */
async function compiles(engine: string, page: string) {
  try {
    parse(await compileJs[engine](page), { ecmaVersion: 'latest', sourceType: 'module' });
    return true;
  } catch (error) {
    if (error instanceof BuildFailure || error instanceof SyntaxError) return false;
    throw error;
  }
}

const renders = async (engine: string, page: string) =>
  !(await orFailure(renderJs[engine](page))).startsWith('[failed]');

describe.each([
  ['mdx', { math: false, directives: false }],
  ['docusaurus', { math: false }],
])('on %s', (engine, host) => {
  const settings = mdxSettings(engine, host);
  const reportsAny = (page: string, ...groups: object[]) =>
    lint(page, settings).messages.some(({ messageId }) => groups.some((group) => messageId in group));

  it('reports a syntax fault exactly when the compiler fails', async () => {
    const verdicts = new Set<boolean>();
    const agrees = async (page: string) => {
      const isSound = await compiles(engine, page);
      verdicts.add(isSound);
      // One finding stands for all faults in unfenced code, whether they stop the compiler or the render.
      expect(isSound ? reportsAny(page, SYNTAX_FAULTS) : !reportsAny(page, SYNTAX_FAULTS, CODE_AS_TEXT)).toBe(false);
    };
    await fc.assert(fc.asyncProperty(mdxPage, agrees), runs(600));
    expect(verdicts.size).toBe(2);
  });

  it('says that the build fails exactly when it does', async () => {
    const isTrue = async (page: string) =>
      (await renders(engine, page))
        ? !reportsAny(page, SYNTAX_FAULTS, RENDER_FAULTS)
        : reportsAny(page, SYNTAX_FAULTS, RENDER_FAULTS, CODE_AS_TEXT);
    await fc.assert(fc.asyncProperty(mdxPage, isTrue), runs(400));
  });

  it.each([
    ['recommended', settingsFor({ target: engine })],
    ['markdownlint', styleSettingsFor({ target: engine, recommended: true })],
  ])('breaks no page that compiled with the fixes of %s', async (_preset, { rules }) => {
    const staysSound = async (page: string) => {
      const { output } = lintAndFix(page, { ...settings, rules });
      if (output !== undefined && (await compiles(engine, page)))
        expect(await compiles(engine, output), output).toBe(true);
    };
    await fc.assert(fc.asyncProperty(mdxPage, staysSound), runs(400));
  });
});
