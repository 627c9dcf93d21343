// Both linters in one shape: `(text, config) => { findings: [{ rule, line, message }], fix() }`. `fix` is one pass.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** With only a few rules on, markdownlint skips its parse, and MD052 and MD053 then find nothing. */
const FORCE_PARSE = {
  names: ['force-parse'],
  description: 'None',
  tags: ['bench'],
  parser: 'micromark',
  function() {},
};

export async function loadMarkdownlint() {
  const [{ applyFixes }, { lint, readConfig }, { parse }] = await Promise.all([
    import('markdownlint'),
    import('markdownlint/sync'),
    import('yaml'),
  ]).catch((cause) => {
    throw new Error('markdownlint is not installed. Run: npm install --no-save --prefix bench', { cause });
  });
  const { parse: parseJsonc } = await import('jsonc-parser');
  return {
    readConfig: (path) => readConfig(path, [/\.jsonc?$/.test(path) ? parseJsonc : parse]),
    run(text, config) {
      const { page } = lint({
        strings: { page: text },
        config: { ...config, 'force-parse': true },
        customRules: [FORCE_PARSE],
        handleRuleFailures: true,
      });
      return {
        findings: page.map(({ ruleNames, lineNumber, ruleDescription, errorDetail, errorContext }) => ({
          rule: ruleNames[0],
          line: lineNumber,
          message: errorDetail ?? errorContext ?? ruleDescription,
        })),
        threw: page.some(({ errorDetail }) => errorDetail?.startsWith('This rule threw')),
        fix: () => applyFixes(text, page),
      };
    },
  };
}

export async function loadPreset() {
  const folder = mkdtempSync(join(tmpdir(), 'mdproof-differential-'));
  const outfile = join(folder, 'preset.mjs');
  try {
    await build({
      entryPoints: [join(import.meta.dirname, 'preset.ts')],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      mainFields: ['module', 'main'],
      banner: {
        js: "import { createRequire as _require } from 'node:module'; const require = _require(import.meta.url);",
      },
    });
    return { run: (await import(pathToFileURL(outfile).href)).runPreset };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
