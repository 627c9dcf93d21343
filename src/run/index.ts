import { resolve } from 'node:path';
import type { BuiltInRules } from '../config/catalogue.js';
import type { PageSettings } from '../config/page-settings.js';
import { toResult } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import { byPath, shownPath } from '../files/paths.js';
import { Linter, NO_FILE, type Outcome, type Text, type ThreadSummary } from './linter.js';
import type { RunOptions } from './options.js';
import { lintAll } from './pool.js';
import { isIgnored, selectFiles } from './select.js';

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
  const cache = options.cache ? new (await import('./cache/index.js')).Cache(linter) : undefined;

  const outcomes: Outcome[] = [];
  const accept = (outcome: Outcome): void => {
    outcomes.push(outcome);
    onProgress?.(outcomes.length, files.length);
  };
  const toLint: string[] = [];
  for (const file of files) {
    const kept = await cache?.lookUp(file);
    if (kept) accept(kept);
    else toLint.push(file);
  }
  const isLight = [...pages].every(({ rules }) => rules.every(({ id }) => Object.hasOwn(builtIn.core, id)));
  const threads = [...(await lintAll(linter, toLint, isLight, accept)), linter.summary()];
  outcomes.sort((a, b) => byPath(a.result.filePath, b.result.filePath));

  const cacheNotice = await cache?.save(outcomes, threads);
  return summarise(linter, pages, outcomes, threads, cacheNotice ? [...notices, cacheNotice] : notices);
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
  if (filePath !== NO_FILE && (await isIgnored(linter, filePath))) {
    const result = toResult(filePath, { messages: [], suppressedMessages: [] });
    return summarise(linter, await checkSettings(linter, []), [{ result }], []);
  }
  const pages = await checkSettings(linter, [filePath]);
  const outcome = await linter.lintText(filePath, read);
  return summarise(linter, pages, [outcome], [linter.summary()]);
}

/** Loads every config before the first page is linted, so that a wrong one stops the run with no file touched. */
async function checkSettings(linter: Linter, files: readonly string[]): Promise<Set<PageSettings>> {
  const pages = new Set<PageSettings>();
  for (const file of files) pages.add(await linter.pageSettingsOf(file));
  await linter.configs.checkRuleNames();
  return pages;
}

function summarise<Outcomes extends [Outcome] | Outcome[]>(
  { options, configs }: Linter,
  pages: ReadonlySet<PageSettings>,
  outcomes: Outcomes,
  threads: readonly (ThreadSummary | undefined)[],
  notices: readonly string[] = [],
): Run<Outcomes> {
  const warnings = [...configs.warnings, ...threads.flatMap((thread) => thread?.siteWarnings ?? [])].map(
    ({ filePath, message }) => `${shownPath(options.cwd, filePath)}: ${message}`,
  );
  const timings = new Map<string, number>();
  for (const [id, time] of threads.flatMap((thread) => [...(thread?.timings ?? [])])) {
    timings.set(id, (timings.get(id) ?? 0) + time);
  }
  const rules = [...pages].flatMap((page) => page.rules);
  return {
    outcomes,
    notices: [...notices, ...[...new Set(warnings)].sort()],
    rulesMeta: Object.fromEntries(rules.map(({ id, rule }) => [id, rule.meta])),
    timings: options.timing ? timings : undefined,
  };
}
