import { dirname, resolve } from 'node:path';
import { ConfigError } from '../config/error.js';
import type { IgnoredBy } from '../config/resolver.js';
import { discover, type FoundFile, type IgnoreTest, type Skipped } from '../files/discover.js';
import { GitIgnore } from '../files/gitignore.js';
import { pathFrom, pathInside, shownPath, statOf } from '../files/paths.js';
import { compilePatterns } from '../files/patterns.js';
import type { Linter } from './linter.js';

const ALWAYS_IGNORED = /(?:^|\/)(?:\.git|node_modules)(?:\/|$)/;
const MOST_NOTICES = 3;

export type IgnoreReason = IgnoredBy | 'default' | 'command line' | 'gitignore';

/** Each ends the phrase "ignored by". */
export const IGNORE_REASONS: Readonly<Record<IgnoreReason, string>> = {
  config: 'the config',
  markdownlint: "markdownlint's config",
  'command line': 'the command line',
  gitignore: '.gitignore',
  default: 'default',
};

/** An argument matches no file. */
export class UnmatchedError extends ConfigError {}

export interface SelectionOptions {
  /** Called for each folder before it is searched. */
  readonly onFolder?: (folder: string) => void;
  readonly errorOnUnmatchedPattern?: boolean | undefined;
}

export interface Selection {
  readonly files: readonly FoundFile[];
  /** The ignored files and folders that were met, by path. */
  readonly skipped: ReadonlyMap<string, Skipped<IgnoreReason>>;
  readonly notices: readonly string[];
  /** Whether a path that is not among the files would be, if it were still there and not ignored for good. */
  readonly hasLost: (path: string) => Promise<boolean>;
}

/** One test for a walk and for a named file, so that a hook skips just what a whole run skips. */
async function ignoreTest(
  { options: { cwd, ignorePatterns = [] }, configs }: Linter,
  searched: readonly string[],
  excluded: readonly string[] = [],
): Promise<IgnoreTest<IgnoreReason>> {
  const outside = searched.map((pattern) => resolve(cwd, pattern)).filter((path) => !pathInside(cwd, path));
  const git = new GitIgnore([cwd, ...outside.map((path) => (statOf(path)?.isDirectory() ? path : dirname(path)))]);
  const isExcluded = await compilePatterns(
    [...ignorePatterns, ...excluded].map((glob) => pathInside(cwd, glob) ?? glob),
  );
  return async (path, isFolder) => {
    const fromCwd = pathFrom(cwd, path);
    if (ALWAYS_IGNORED.test(fromCwd)) return 'default';
    if (fromCwd !== '' && isExcluded(fromCwd, isFolder)) return 'command line';
    return (await git.ignores(path, isFolder)) ? 'gitignore' : configs.ignoredBy(path, isFolder);
  };
}

export async function whyIgnored(linter: Linter, filePath: string): Promise<IgnoreReason | undefined> {
  return (await ignoreTest(linter, [filePath]))(filePath, false);
}

/** For files that the user named. A hook passes every file, so there it is no surprise that some are ignored. */
export function ignoredNotices({ options }: Linter, files: readonly (readonly [string, IgnoreReason])[]): string[] {
  if (options.isHook) return [];
  const shown = files.slice(0, files.length > MOST_NOTICES ? MOST_NOTICES - 1 : undefined);
  const notices = shown.map(
    ([path, reason]) =>
      `"${shownPath(options.cwd, path)}" is ignored by ${IGNORE_REASONS[reason]}, and was not linted.`,
  );
  const rest = files.length - shown.length;
  return rest > 0 ? [...notices, `${rest} more of the named files are ignored.`] : notices;
}

const isExclusion = (pattern: string, cwd: string): boolean =>
  /^!(?!\()/.test(pattern) && !statOf(resolve(cwd, pattern));

/** Whether the arguments ask for the working folder as a whole. */
export const namesNoPath = (patterns: readonly string[], cwd: string): boolean =>
  patterns.every((pattern) => isExclusion(pattern, cwd) || resolve(cwd, pattern) === cwd);

/** The files of a run, in the order of its report. */
export async function selectFiles(
  linter: Linter,
  patterns: readonly string[],
  { onFolder, errorOnUnmatchedPattern = linter.options.errorOnUnmatchedPattern ?? true }: SelectionOptions = {},
): Promise<Selection> {
  const { cwd, shard, config, presets = [] } = linter.options;
  const excluded = patterns.filter((pattern) => isExclusion(pattern, cwd)).map((pattern) => pattern.slice(1));
  const named = patterns.filter((pattern) => !isExclusion(pattern, cwd));
  const searched = named.length > 0 ? named : ['.'];
  const test = await ignoreTest(linter, searched, excluded);
  const { files, skipped, unmatched, ignored } = await discover(searched, cwd, test, onFolder);

  const [missing] = unmatched;
  if (missing !== undefined && named.length > 0 && errorOnUnmatchedPattern) {
    const isFolder = missing !== '' && statOf(resolve(cwd, missing))?.isDirectory();
    throw new UnmatchedError(isFolder ? `No Markdown files are in "${missing}".` : `No files match "${missing}".`);
  }
  const ignoredFiles: [string, IgnoreReason][] = [];
  const notices = named.length === 0 && missing !== undefined ? ['No Markdown files were found.'] : [];
  for (const pattern of ignored) {
    const why = skipped.get(resolve(cwd, pattern));
    if (why?.isFolder === false) ignoredFiles.push([resolve(cwd, pattern), why.reason]);
    else notices.push(`"${pattern}" has no Markdown files that are not ignored.`);
  }

  const hasLost = async (path: string): Promise<boolean> => {
    if (!searched.some((pattern) => pathInside(resolve(cwd, pattern), path) !== undefined)) return false;
    const reason = await test(path, false);
    if (reason === 'command line') return false;
    return !statOf(path) || (reason !== undefined && config === undefined && presets.length === 0);
  };
  return {
    files: shard ? files.filter((_, index) => index % shard.count === shard.index - 1) : files,
    skipped,
    notices: [...notices, ...ignoredNotices(linter, ignoredFiles)],
    hasLost,
  };
}
