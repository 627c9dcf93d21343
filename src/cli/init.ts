import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BUILT_IN } from '../built-in.js';
import { ConfigError } from '../config/error.js';
import { configFileIn } from '../config/files.js';
import { findMarkdownlintFile } from '../config/markdownlint/detect.js';
import { ConfigResolver } from '../config/resolver.js';
import { causeOf } from '../files/errors.js';
import { TARGET_NAMES } from '../generators/index.js';
import type { RunOptions } from '../run/options.js';

const FILE_NAME = '.markdownlintrc';

/** Writes a config to start from, which keeps any `--preset` and `--target`. Gives what to tell the user. */
export async function init({ cwd, presets = [], targets = [] }: RunOptions): Promise<string> {
  const existing = configFileIn(cwd);
  if (existing !== undefined) {
    throw new ConfigError(`${basename(existing)} already configures mdproof here, so nothing was written.`);
  }
  // This throws for a preset or a target that does not exist.
  await new ConfigResolver({ cwd, presets, targets, config: false }, BUILT_IN).configurationOf(cwd);
  const markdownlintFile = presets.length > 0 ? undefined : findMarkdownlintFile(cwd);
  const extended = presets.length > 0 ? presets : ['recommended', ...(markdownlintFile ? ['markdownlint'] : [])];
  try {
    writeFileSync(join(cwd, FILE_NAME), template(extended, targets), { flag: 'wx' });
  } catch (error) {
    throw new ConfigError(`Cannot write ${FILE_NAME}: ${causeOf(error)}.`);
  }
  const note = markdownlintFile ? ` It turns on the markdownlint preset, which follows your ${markdownlintFile}.` : '';
  return `Wrote ${FILE_NAME}.${note}\nRun mdproof to see the findings, and mdproof --fix to mend them.\n`;
}

function template(extended: readonly string[], targets: readonly string[]): string {
  const list = (names: readonly string[]): string => `[${names.map((name) => JSON.stringify(name)).join(', ')}]`;
  return `// Configuration for mdproof. "mdproof --list-rules" names the rules, and "mdproof --explain RULE" explains one.
{
  "extends": ${list(extended)},

  // Without a target, each page's engine is detected from the site around it.
  // One or more of: ${TARGET_NAMES.join(', ')}.
  ${targets.length > 0 ? `"target": ${list(targets)},` : '// "target": "github",'}

  // Globs to leave out, beside what .gitignore names.
  "ignores": [],

  // "off", "warn" or "error", such as "no-broken-link": "warn".
  "rules": {}
}
`;
}
