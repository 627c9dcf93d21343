import { resolve } from 'node:path';
import type { SavedBaseline } from '../baseline/save.js';
import type { BuiltInRules } from '../config/catalogue.js';
import type { PageSettings } from '../config/page-settings.js';
import { toResult } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import { byPath } from '../files/paths.js';
import { Linter, NO_FILE, type Text, type ThreadSummary } from './linter.js';
import type { RunOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { lintAll } from './pool.js';
import { ignoredNotices, namesNoPath, selectFiles, whyIgnored, type Selection } from './select.js';
import { writeFixes } from './write-fixes.js';

export interface Run<Outcomes = readonly Outcome[]> {
  /** One for each file, sorted by path. */
  readonly outcomes: Outcomes;
  /** The settings of each, in the same order. */
  readonly settings: readonly PageSettings[];
  readonly skipped: Selection['skipped'];
  /** The files that an update or a pruning wrote. */
  readonly baselines: readonly SavedBaseline[];
  /** What the user should know and no report holds. */
  readonly notices: readonly string[];
  /** Of the rules that were on for any page. */
  readonly rulesMeta: Record<string, Rule['meta']>;
  readonly timings: ReadonlyMap<string, number> | undefined;
}

export type Progress = (done: number, total: number) => void;

export interface RunHooks {
  readonly onProgress?: Progress;
  /** Wraps the last step, in which all files are written. Until then, an interrupt leaves everything as it was. */
  readonly whileWriting?: <Value>(write: () => Promise<Value>) => Promise<Value>;
}

export async function runFiles(
  patterns: readonly string[],
  given: RunOptions,
  builtIn: BuiltInRules,
  { onProgress, whileWriting = (write) => write() }: RunHooks = {},
): Promise<Run> {
  const options = { ...given, followsGlobs: given.isHook === true || namesNoPath(patterns, given.cwd) };
  const linter = new Linter(options, builtIn);
  const selection = await selectFiles(linter, patterns);
  const { files, skipped } = selection;
  const settings = await checkSettings(linter, files);
  const cache = options.cache ? new (await import('./cache/index.js')).Cache(linter) : undefined;

  const linted: Outcome[] = [];
  const accept = (outcome: Outcome): void => {
    linted.push(outcome);
    onProgress?.(linted.length, files.length);
  };
  const toLint = [];
  for (const file of files) {
    const kept = await cache?.lookUp(file.path);
    if (kept) accept(kept);
    else toLint.push(file);
  }
  const hasPlugins = [...new Set(settings)].some(({ rules }) => rules.some(({ id }) => id.includes('/')));
  const threads = [...(await lintAll(linter, toLint, hasPlugins, accept)), linter.summary()];
  linted.sort((a, b) => byPath(a.result.filePath, b.result.filePath));

  return whileWriting(async () => {
    const outcomes = options.fix === 'write' ? await writeFixes(linted) : linted;
    const baselines = await reviseBaselines(options, outcomes, selection);
    const notices = [...selection.notices, ...[(await cache?.save(outcomes, threads)) ?? []].flat()];
    return summarise(linter, { outcomes, settings, skipped, baselines, notices }, threads);
  });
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
  const reason = filePath === NO_FILE ? undefined : await whyIgnored(linter, filePath);
  const settings = await checkSettings(linter, reason ? [] : [{ path: filePath }]);
  const outcome = reason
    ? { result: toResult(filePath, { messages: [], suppressedMessages: [] }) }
    : await linter.lintText(filePath, read);
  const skipped = new Map(reason && [[filePath, { reason, isFolder: false }]]);
  const notices = reason ? ignoredNotices(linter, [[filePath, reason]]) : [];
  return summarise(linter, { outcomes: [outcome], settings, skipped, baselines: [], notices }, [linter.summary()]);
}

/** Loads every config and baseline before the first page is linted, so that a wrong one stops the run at once. */
export async function checkSettings(linter: Linter, files: readonly { path: string }[]): Promise<PageSettings[]> {
  const settings: PageSettings[] = [];
  for (const { path } of files) settings.push(await linter.prepare(path));
  await linter.configs.checkRuleNames();
  return settings;
}

async function reviseBaselines(
  { cwd, baseline: mode }: RunOptions,
  outcomes: readonly Outcome[],
  { hasLost }: Selection,
): Promise<SavedBaseline[]> {
  if (mode !== 'update' && mode !== 'prune') return [];
  const pages = new Map(outcomes.map(({ result, comparison }) => [result.filePath, comparison?.entries]));
  return (await import('../baseline/save.js')).saveBaselines({ cwd, mode, pages, isGone: hasLost });
}

export function summarise<Outcomes extends [Outcome] | Outcome[]>(
  linter: Linter,
  run: Omit<Run<Outcomes>, 'rulesMeta' | 'timings'>,
  threads: readonly (ThreadSummary | undefined)[],
): Run<Outcomes> {
  const siteWarnings = threads.flatMap((thread) => thread?.siteWarnings ?? []);
  const timings = new Map<string, number>();
  for (const [id, time] of threads.flatMap((thread) => [...(thread?.timings ?? [])])) {
    timings.set(id, (timings.get(id) ?? 0) + time);
  }
  const rules = [...new Set(run.settings)].flatMap((page) => page.rules);
  return {
    ...run,
    notices: [...run.notices, ...linter.noticesWith(siteWarnings)],
    rulesMeta: Object.fromEntries(rules.map(({ id, rule }) => [id, rule.meta])),
    timings: linter.options.timing ? timings : undefined,
  };
}
