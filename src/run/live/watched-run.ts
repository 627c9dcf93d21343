import { dirname } from 'node:path';
import type { BuiltInRules } from '../../config/catalogue.js';
import type { FoundFile } from '../../files/discover.js';
import { realPathOf, stampOf } from '../../files/paths.js';
import { FILE_SYSTEM } from '../../site/file-source.js';
import { answersAlike } from '../cache/trace.js';
import { checkSettings, summarise, type Run, type RunHooks } from '../index.js';
import type { RunOptions } from '../options.js';
import type { Outcome } from '../outcome.js';
import { namesNoPath, selectFiles } from '../select.js';
import { writeFixes } from '../write-fixes.js';
import { LiveLinter, type Update } from './live-linter.js';

interface Kept {
  readonly outcome: Outcome;
  readonly stamp: string;
}

/** A run, and how many of its pages had to be linted. */
export interface Round extends Run {
  readonly lintedCount: number;
}

/** A run that is repeated as files change. It keeps each page's outcome for as long as that holds. */
export class WatchedRun {
  readonly #patterns: readonly string[];
  readonly #live: LiveLinter;
  readonly #folders = new Set<string>();
  #kept = new Map<string, Kept>();
  /** Those of the last round. Undefined if there was none, or it failed. */
  #notices: string | undefined;
  #isFirst = true;

  constructor(patterns: readonly string[], given: RunOptions, builtIn: BuiltInRules, onChange: () => void) {
    this.#patterns = patterns;
    // With `cache`, each outcome comes with the questions that its page asked of the site.
    const options = { ...given, cache: true, followsGlobs: namesNoPath(patterns, given.cwd) };
    this.#live = new LiveLinter(options, builtIn, { onChange });
  }

  /** Undefined when the last round still holds. Rejects as a run does, and may be called again after that. */
  async next(whileWriting: NonNullable<RunHooks['whileWriting']>): Promise<Round | undefined> {
    const update = this.#live.update();
    const { linter } = this.#live;
    const isNear = [...update.paths].some((path) => this.#folders.has(dirname(path)));
    const noticesBefore = this.#notices;
    if (noticesBefore !== undefined && !update.outdated && !isNear) return undefined;
    const before = this.#kept;
    this.#kept = new Map();
    this.#notices = undefined;

    const errorOnUnmatchedPattern = this.#isFirst && linter.options.errorOnUnmatchedPattern;
    this.#isFirst = false;
    const { files, skipped, notices, settings } = await this.#live.loading(async () => {
      const selection = await selectFiles(linter, this.#patterns, { onFolder: this.#watch, errorOnUnmatchedPattern });
      return { ...selection, settings: await checkSettings(linter, selection.files) };
    });

    const outcomes: Outcome[] = [];
    let lintedCount = 0;
    for (const file of files) {
      const known = before.get(file.path);
      const kept = known && (await this.#holds(known, file, update)) ? known : await this.#lint(file);
      if (kept !== known) lintedCount++;
      outcomes.push(kept.outcome);
      this.#kept.set(file.path, kept);
    }
    const written = linter.options.fix === 'write' ? await whileWriting(() => writeFixes(outcomes)) : outcomes;
    // Trying a failed write again would be a change in the folder, and so start the next round.
    for (const outcome of written) {
      const kept = this.#kept.get(outcome.result.filePath);
      if (kept) this.#kept.set(outcome.result.filePath, { ...kept, outcome });
    }
    const thread = { siteWarnings: linter.sites.warnings, timings: undefined, readings: undefined };
    const run = summarise(linter, { outcomes: written, settings, skipped, baselines: [], notices }, [thread]);
    this.#notices = run.notices.join();
    const isSame = lintedCount === 0 && files.length === before.size && this.#notices === noticesBefore;
    return isSame ? undefined : { ...run, timings: undefined, lintedCount };
  }

  close(): void {
    this.#live.close();
  }

  readonly #watch = (folder: string): void => {
    this.#folders.add(folder);
    this.#live.watchFolder(folder);
  };

  async #holds({ outcome: { basis }, stamp }: Kept, { path, namedPath }: FoundFile, update: Update): Promise<boolean> {
    if (update.outdated === 'settings' || update.paths.has(path) || stamp !== stampOf(path)) return false;
    if (!update.outdated) return true;
    const text = this.#read(path);
    return basis !== undefined && answersAlike(await this.#live.linter.environmentOf(path, text, namedPath), basis);
  }

  async #lint({ path, namedPath }: FoundFile): Promise<Kept> {
    this.#watch(dirname(realPathOf(path)));
    const stamp = stampOf(path);
    this.#read(path);
    return { stamp, outcome: await this.#live.linter.lintFile(path, namedPath) };
  }

  #read(path: string): string | undefined {
    const text = FILE_SYSTEM.text(path);
    this.#live.notePage(path, text);
    return text;
  }
}
