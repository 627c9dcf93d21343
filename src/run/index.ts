import { resolve } from 'node:path';
import type { BuiltInRules } from '../config/catalogue.js';
import type { PageSettings } from '../config/page-settings.js';
import { toResult } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import { shownPath } from '../files/paths.js';
import { Linter, NO_FILE, type Outcome, type Text } from './linter.js';
import type { RunOptions } from './options.js';
import { ignoreTest, selectFiles } from './select.js';

export interface Run<Outcomes = readonly Outcome[]> {
  /** One for each file, sorted by path. */
  readonly outcomes: Outcomes;
  /** What the user should know and no report holds. */
  readonly notices: readonly string[];
  /** Of the rules that were on for any page. */
  readonly rulesMeta: Record<string, Rule['meta']>;
  readonly timings: ReadonlyMap<string, number> | undefined;
}

export type Progress = (done: number, total: number) => void;

export async function runFiles(
  patterns: readonly string[],
  options: RunOptions,
  builtIn: BuiltInRules,
  onProgress?: Progress,
): Promise<Run> {
  const linter = new Linter(options, builtIn);
  const { files, notices } = await selectFiles(linter, patterns);
  const pages = await checkSettings(linter, files);
  const outcomes: Outcome[] = [];
  for (const file of files) {
    outcomes.push(await linter.lintFile(file));
    onProgress?.(outcomes.length, files.length);
  }
  return summarise(linter, pages, outcomes, notices);
}

/** Lints a text as if it were the file of that name. The text of an ignored file is clean. */
export async function runText(
  read: () => Text,
  filename: string | undefined,
  options: RunOptions,
  builtIn: BuiltInRules,
): Promise<Run<[Outcome]>> {
  const linter = new Linter(options, builtIn);
  const filePath = filename === undefined ? NO_FILE : resolve(options.cwd, filename);
  if (filePath !== NO_FILE && (await ignoreTest(linter, [filePath])(filePath, false))) {
    const result = toResult(filePath, { messages: [], suppressedMessages: [] });
    return summarise(linter, await checkSettings(linter, []), [{ result }]);
  }
  const pages = await checkSettings(linter, [filePath]);
  return summarise(linter, pages, [await linter.lintText(filePath, read)]);
}

/** Loads every config before the first page is linted, so that a wrong one stops the run with no file touched. */
async function checkSettings(linter: Linter, files: readonly string[]): Promise<Set<PageSettings>> {
  const pages = new Set<PageSettings>();
  for (const file of files) pages.add(await linter.pageSettingsOf(file));
  await linter.configs.checkRuleNames();
  return pages;
}

function summarise<Outcomes extends [Outcome] | Outcome[]>(
  { options, configs, sites, timings }: Linter,
  pages: ReadonlySet<PageSettings>,
  outcomes: Outcomes,
  notices: readonly string[] = [],
): Run<Outcomes> {
  const warnings = [...configs.warnings, ...sites.warnings].map(
    ({ filePath, message }) => `${shownPath(options.cwd, filePath)}: ${message}`,
  );
  const rules = [...pages].flatMap((page) => page.rules);
  return {
    outcomes,
    notices: [...notices, ...[...new Set(warnings)].sort()],
    rulesMeta: Object.fromEntries(rules.map(({ id, rule }) => [id, rule.meta])),
    timings,
  };
}
