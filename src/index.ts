import { resolve } from 'node:path';
import { BUILT_IN } from './built-in.js';
import { Place } from './config/error.js';
import { unknownName } from './config/suggest.js';
import type { Config } from './config/types.js';
import type { LintResult } from './engine/messages.js';
import { checkSize } from './files/read.js';
import { runFiles, runText } from './run/index.js';
import type { Text } from './run/linter.js';
import type { RunOptions } from './run/options.js';

export * from './rule-api.js';
export { ConfigError } from './config/error.js';
export { defineConfig } from './config/types.js';
export type { Config, Override, Plugin, RuleEntry, RuleSeverity, Settings, ShortcodeKind } from './config/types.js';
export type { LintResult, Message, Severity, Suggestion, SuppressedMessage } from './engine/messages.js';
export {
  type ColorLevel,
  formatters,
  github,
  gitlab,
  json,
  junit,
  pretty,
  sarif,
  stylish,
  unix,
  type Formatter,
  type FormatterContext,
} from './report/index.js';
export { RuleTester } from './testing/rule-tester.js';
export type * from './testing/rule-tester.js';

export interface LintOptions {
  /** Paths and patterns start from here. The default is the process's working folder. */
  readonly cwd?: string | undefined;
  /** A config, or the path of one. False for none. By default each page has its nearest config file. */
  readonly config?: Config | string | false | undefined;
  /** Give the fixed text as `output`, and the findings that remain in it. No file is written. */
  readonly fix?: boolean | undefined;
  /** False to ignore `.mdproof-baseline.json`. */
  readonly baseline?: boolean | undefined;
  /** Takes what the command prints to standard error, such as a site config that does not parse. */
  readonly onNotice?: ((notice: string) => void) | undefined;
}

export interface LintTextOptions extends LintOptions {
  /** Where the text lives, which decides its config, its site and what its links lead to. The file need not exist. */
  readonly filename?: string | undefined;
}

export interface LintFilesOptions extends LintOptions {
  /** Fix, and write the fixed files. */
  readonly write?: boolean | undefined;
  /** Record the findings in the baseline, or drop its entries that are gone, as the flags of these names do. */
  readonly updateBaseline?: boolean | undefined;
  readonly pruneBaseline?: boolean | undefined;
  readonly ignorePatterns?: readonly string[] | undefined;
  /** The default is true. */
  readonly errorOnUnmatchedPattern?: boolean | undefined;
  /** Keep results in `.mdproofcache` in `cwd`. */
  readonly cache?: boolean | undefined;
  /** The number of threads. By default workers start when the work pays for them. */
  readonly concurrency?: number | undefined;
}

/** Lints one text. Rejects with a `ConfigError` when the configuration is wrong. */
export async function lintText(text: string, options: LintTextOptions = {}): Promise<LintResult> {
  if (typeof text !== 'string') throw new TypeError('lintText takes the Markdown as a string.');
  checkOptionNames('lintText', options, ['filename']);
  const { filename, config, fix, onNotice } = options;
  const read = (): Text => {
    checkSize(Buffer.byteLength(text));
    return { text, encoding: 'utf-8' };
  };
  const cwd = resolve(options.cwd ?? '.');
  const { outcomes, notices } = await runText(
    read,
    filename,
    { cwd, config, fix: fix ? 'compute' : undefined, baseline: baselineModeOf(options) },
    BUILT_IN,
  );
  for (const notice of notices) onNotice?.(notice);
  return outcomes[0].result;
}

/** Lints files, folders and globs as the command does. Rejects with a `ConfigError` where that exits with 2. */
export async function lintFiles(
  patterns: string | readonly string[] = [],
  options: LintFilesOptions = {},
): Promise<LintResult[]> {
  checkOptionNames('lintFiles', options, [
    'write',
    'updateBaseline',
    'pruneBaseline',
    'ignorePatterns',
    'errorOnUnmatchedPattern',
    'cache',
    'concurrency',
  ]);
  const { config, write, ignorePatterns, errorOnUnmatchedPattern, cache, concurrency, onNotice } = options;
  const cwd = resolve(options.cwd ?? '.');
  const fix = write ? 'write' : options.fix ? 'compute' : undefined;
  const baseline = baselineModeOf(options);
  const runOptions = {
    cwd,
    config,
    fix,
    baseline,
    ignorePatterns,
    errorOnUnmatchedPattern,
    cache,
    concurrency,
  } as const;
  const { outcomes, notices } = await runFiles([patterns].flat(), runOptions, BUILT_IN);
  for (const notice of notices) onNotice?.(notice);
  return outcomes.map(({ result }) => result);
}

function baselineModeOf({
  baseline,
  updateBaseline,
  pruneBaseline,
  fix,
  write,
}: LintFilesOptions): RunOptions['baseline'] {
  if (!updateBaseline && !pruneBaseline) return baseline === false ? 'off' : 'apply';
  const rival =
    updateBaseline && pruneBaseline
      ? 'pruneBaseline'
      : baseline === false
        ? 'baseline: false'
        : fix && !write && 'fix without write';
  const name = updateBaseline ? 'updateBaseline' : 'pruneBaseline';
  if (rival) throw new Place('lintFiles').error(`${name} cannot be used with ${rival}.`);
  return updateBaseline ? 'update' : 'prune';
}

/** Without types to catch it, a misspelt option would silently do nothing. */
function checkOptionNames(caller: string, options: LintOptions, ownNames: readonly string[]): void {
  const valid = ['cwd', 'config', 'fix', 'baseline', 'onNotice', ...ownNames];
  const unknown = Object.keys(options).find((name) => !valid.includes(name));
  if (unknown !== undefined) throw new Place(caller).error(unknownName('option', unknown, valid));
}
