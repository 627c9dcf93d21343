import { dirname, resolve } from 'node:path';
import { ConfigError } from '../config/error.js';
import { discover, type IgnoreTest } from '../files/discover.js';
import { GitIgnore } from '../files/gitignore.js';
import { pathFrom, pathInside, statOf } from '../files/paths.js';
import { compilePatterns } from '../files/patterns.js';
import type { Linter } from './linter.js';

const ALWAYS_IGNORED = /(?:^|\/)(?:\.git|node_modules)(?:\/|$)/;

export interface Selection {
  readonly files: readonly string[];
  readonly notices: readonly string[];
}

/** One test for a walk and for a named file, so that a hook skips just what a whole run skips. */
async function ignoreTest(
  { options: { cwd, ignorePatterns = [] }, configs }: Linter,
  searched: readonly string[],
  excluded: readonly string[] = [],
): Promise<IgnoreTest> {
  const outside = searched.map((pattern) => resolve(cwd, pattern)).filter((path) => !pathInside(cwd, path));
  const git = new GitIgnore([cwd, ...outside.map((path) => (statOf(path)?.isDirectory() ? path : dirname(path)))]);
  const isExcluded = await compilePatterns(
    [...ignorePatterns, ...excluded].map((glob) => pathInside(cwd, glob) ?? glob),
  );
  return async (path, isFolder) => {
    const fromCwd = pathFrom(cwd, path);
    if (ALWAYS_IGNORED.test(fromCwd) || (fromCwd !== '' && isExcluded(fromCwd, isFolder))) return true;
    return (await git.ignores(path, isFolder)) || configs.ignores(path, isFolder);
  };
}

export async function isIgnored(linter: Linter, filePath: string): Promise<boolean> {
  return (await ignoreTest(linter, [filePath]))(filePath, false);
}

/** The files of a run, in the order of its report. */
export async function selectFiles(linter: Linter, patterns: readonly string[]): Promise<Selection> {
  const { cwd, shard, errorOnUnmatchedPattern = true } = linter.options;
  const isExclusion = (pattern: string): boolean => /^!(?!\()/.test(pattern) && !statOf(resolve(cwd, pattern));
  const excluded = patterns.filter(isExclusion).map((pattern) => pattern.slice(1));
  const named = patterns.filter((pattern) => !isExclusion(pattern));
  const searched = named.length > 0 ? named : ['.'];
  const { files, unmatched, ignored } = await discover(searched, cwd, await ignoreTest(linter, searched, excluded));

  const [missing] = unmatched;
  if (missing !== undefined && named.length > 0 && errorOnUnmatchedPattern) {
    const isFolder = missing !== '' && statOf(resolve(cwd, missing))?.isDirectory();
    throw new ConfigError(isFolder ? `No Markdown files are in "${missing}".` : `No files match "${missing}".`);
  }
  const notices = ignored.map((pattern) => `"${pattern}" has no Markdown files that are not ignored.`);
  return {
    files: shard ? files.filter((_, index) => index % shard.count === shard.index - 1) : files,
    notices: named.length === 0 && missing !== undefined ? ['No Markdown files were found.'] : notices,
  };
}
