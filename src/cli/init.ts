import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BUILT_IN } from '../built-in.js';
import { ConfigError } from '../config/error.js';
import { configFileIn } from '../config/files.js';
import { IGNORE_FILE } from '../config/markdownlint/detect.js';
import { ConfigResolver } from '../config/resolver.js';
import { causeOf } from '../files/errors.js';
import { shownPath } from '../files/paths.js';
import { TARGET_NAMES } from '../generators/index.js';
import { listOf } from '../report/words.js';
import { Linter, NO_FILE } from '../run/linter.js';
import type { RunOptions } from '../run/options.js';
import { selectFiles } from '../run/select.js';

const FILE_NAME = '.markdownlintrc';
const MOST_FILES_NAMED = 5;

/** Writes a config to start from, which keeps any `--preset` and `--target`. Gives what to tell the user. */
export async function init({ cwd, presets = [], targets = [] }: RunOptions): Promise<string[]> {
  const existing = configFileIn(cwd);
  if (existing !== undefined) {
    throw new ConfigError(`${basename(existing)} already configures mdproof here, so nothing was written.`);
  }
  // This throws for a preset or a target that does not exist.
  await new ConfigResolver({ cwd, presets, targets, config: false }, BUILT_IN).configurationOf(cwd);
  const notes = presets.length === 0 || presets.includes('markdownlint') ? await markdownlintNotes(cwd) : [];
  const extended = presets.length > 0 ? presets : ['recommended', ...(notes.length > 0 ? ['markdownlint'] : [])];
  try {
    writeFileSync(join(cwd, FILE_NAME), template(extended, targets), { flag: 'wx' });
  } catch (error) {
    throw new ConfigError(`Cannot write ${FILE_NAME}: ${causeOf(error)}.`);
  }
  return [`Wrote ${FILE_NAME}.`, ...notes, 'Run mdproof to see the findings, and mdproof --fix to mend them.'];
}

/** Goes through the pages as a run with the preset would, so that it names just what such a run reads. */
async function markdownlintNotes(cwd: string): Promise<string[]> {
  const config = { extends: ['markdownlint'] };
  const linter = new Linter({ cwd, config, readsMarkdownlintFiles: true }, BUILT_IN);
  const { files } = await selectFiles(linter, []);
  for (const path of [NO_FILE, ...files.map((file) => file.path)]) await linter.pageSettingsOf(path);
  const { filesRead = [], warnings = [] } = linter.configs.markdownlint ?? {};
  if (filesRead.length + warnings.length === 0) return [];

  const names = listOf(
    filesRead.map((path) => shownPath(cwd, path)),
    MOST_FILES_NAMED,
  );
  const hasRootSettings = filesRead.some((path) => dirname(path) === cwd && basename(path) !== IGNORE_FILE);
  return [
    `It turns on the markdownlint preset${names && `, which follows your ${names}`}.`,
    ...(hasRootSettings ? [] : ["A page that no such file is for gets markdownlint's default rules."]),
    ...warnings.map(({ filePath, message }) => `${shownPath(cwd, filePath)}: ${message}`),
  ];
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
