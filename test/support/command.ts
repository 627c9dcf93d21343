import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** A page with one error that `--fix` mends, and what it becomes. */
export const BROKEN = '<div>Note</div>\n# Title\n';
export const MENDED = '<div>Note</div>\n\n# Title\n';
export const HTML_RULE = 'require-blank-line-around-html-block';

/** A page with one warning that `--fix` mends. */
export const WARNED = 'Text\n\n<!-- A note to self. -->\n';
export const COMMENT_RULE = 'prefer-portable-comment';

/** A plugin whose rule `no-todo` replaces a word. */
export const PLUGIN = `export default {
  rules: {
    'no-todo': {
      meta: {
        docs: { description: 'Disallow notes to self' },
        fixable: true,
        schema: [{ type: 'object', properties: { word: { type: 'string' }, mode: { enum: ['loose', 'strict'] } }, additionalProperties: false }],
        defaultOptions: [{ word: 'TODO', mode: 'loose' }],
      },
      create: ({ document, options: [{ word }], report }) => ({
        root() {
          const at = document.text.indexOf(word);
          const range = [at, at + word.length];
          if (at >= 0) report({ range, message: 'Found ' + word + '.', fix: (fixer) => fixer.replaceTextRange(range, 'done') });
        },
      }),
    },
  },
};
`;

export const INHERITED_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:FORCE_COLOR|NO_COLOR|TIMING|MDPROOF_DEBUG|PRE_COMMIT)$/.test(name),
  ),
);

/** Runs the built command. */
export function mdproof(cwd: string, args: string[] = [], { input = '' as string | Buffer, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    input,
    env: { ...INHERITED_ENV, ...env },
    maxBuffer: Infinity,
    // The test runner cannot interrupt a synchronous call, so this is what stops a hang.
    timeout: 150_000,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

export const resultsOf = (cwd: string, args: string[] = []) => JSON.parse(mdproof(cwd, ['-f', 'json', ...args]).stdout);

export const namesOf = (cwd: string, results) =>
  results.map(({ filePath }) => relative(cwd, filePath).replaceAll('\\', '/'));

export const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

/** Wrong usage or configuration: exit code 2, no report, and one line that gives the cause. */
export function expectRefusal({ status, stdout, stderr }, cause: string) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^mdproof: .*\n$/);
  expect(stderr).toContain(cause);
}
