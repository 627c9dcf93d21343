import { dirname, relative, resolve } from 'node:path';
import { ConfigError } from '../config/error.js';
import { discover, type IgnoreTest } from '../files/discover.js';
import { GitIgnore, isAlwaysIgnored } from '../files/gitignore.js';
import { pathInside, statOf, withSlashes } from '../files/paths.js';
import type { Linter } from './linter.js';

export interface Selection {
  readonly files: readonly string[];
  readonly notices: readonly string[];
}

/** One test for a walk and for a named file, so that a hook skips just what a whole run skips. */
export function ignoreTest({ options: { cwd }, configs }: Linter, patterns: readonly string[]): IgnoreTest {
  const outside = patterns.map((pattern) => resolve(cwd, pattern)).filter((path) => !pathInside(cwd, path));
  const roots = outside.map((path) => (statOf(path)?.isDirectory() ? path : dirname(path)));
  const git = new GitIgnore([...new Set([cwd, ...roots])]);
  return async (path, isFolder) =>
    isAlwaysIgnored(pathInside(cwd, path) ?? withSlashes(relative(cwd, path))) ||
    (await git.ignores(path, isFolder)) ||
    configs.ignores(path, isFolder);
}

/** The files of a run, in the order of its report. */
export async function selectFiles(linter: Linter, patterns: readonly string[]): Promise<Selection> {
  const { cwd, shard, errorOnUnmatchedPattern = true } = linter.options;
  const searched = patterns.length > 0 ? patterns : ['.'];
  const { files, unmatched, ignored } = await discover(searched, cwd, ignoreTest(linter, searched));
  const [missing] = unmatched;
  if (missing !== undefined && patterns.length > 0 && errorOnUnmatchedPattern) {
    const isFolder = missing !== '' && statOf(resolve(cwd, missing))?.isDirectory();
    throw new ConfigError(isFolder ? `No Markdown files are in "${missing}".` : `No files match "${missing}".`);
  }
  const notices = ignored.map((pattern) => `Nothing in "${pattern}" was linted, because it is ignored.`);
  return {
    files: shard ? files.filter((_, index) => index % shard.count === shard.index - 1) : files,
    notices: patterns.length === 0 && files.length === 0 ? ['No Markdown files were found.'] : notices,
  };
}
