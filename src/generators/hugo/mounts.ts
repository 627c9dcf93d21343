import { posix, resolve } from 'node:path';
import { lazy } from '../../document/memo.js';
import { listAt, stringAt, stringsAt, tableAt } from '../../site/data.js';
import type { Files } from '../../site/links/files.js';
import { isAtOrBelow } from '../../site/links/urls.js';

type Test = (name: string) => boolean;

/** A file or folder on disk, and its place in Hugo's own file tree. */
export interface Mount {
  readonly source: string;
  /** Such as `content`, `content/docs` or `layouts/shortcodes`. */
  readonly target: string;
  /** Undefined when it is for the default language, or for the one in a file's name. */
  readonly servesLanguage?: Test | undefined;
  /** Whether a file is mounted, by its path below the source. Undefined when all are. */
  readonly takes?: Test | undefined;
  /** It is for some versions or roles of the site only. */
  readonly isForVariant?: boolean;
  /** The configuration names a source that is not in the repository, so what it holds is unknown. */
  readonly isMissing?: boolean;
}

/** The mounts that a `mounts` list names. `folder` is that of the project or module which has the list. */
export async function listedMounts(folder: string, entries: readonly unknown[], files: Files): Promise<Mount[]> {
  const mounts: Mount[] = [];
  for (const entry of entries) {
    const source = resolve(folder, stringAt(entry, 'source') ?? '.');
    const target = posix.join('.', stringAt(entry, 'target') ?? '').replace(/\/$/, '');
    const matrix = tableAt(entry, 'sites', 'matrix');
    const excluded = stringsAt(entry, 'excludefiles').map((glob) => `! ${glob}`);
    const isOutside = !files.holds(source);
    mounts.push({
      source,
      target,
      servesLanguage: await globList([...stringsAt(entry, 'lang'), ...stringsAt(matrix, 'languages')]),
      takes: await globList([...stringsAt(entry, 'files'), ...stringsAt(entry, 'includefiles'), ...excluded]),
      isForVariant: listAt(matrix, 'versions').length + listAt(matrix, 'roles').length > 0,
      // Listing the usual folder is how one keeps it beside other mounts, whether or not it exists.
      isMissing: isOutside || (files.disk.kind(source) === undefined && source !== resolve(folder, target)),
    });
  }
  return mounts;
}

/** The first glob that matches decides, and `! ` excludes. A list of exclusions alone keeps all else. */
async function globList(globs: readonly string[]): Promise<Test | undefined> {
  if (globs.length === 0) return undefined;
  const { default: picomatch } = await import('picomatch');
  const rules = globs.map((glob) => {
    const keeps = !glob.startsWith('! ');
    const pattern = glob.replace(/^(?:! )?\/?|\/$/g, '') || '**';
    const test = lazy(() => picomatch(keeps ? pattern : [pattern, `${pattern}/**`], { dot: true, nocase: true }));
    // A site has such lists for each language, and most hold plain names, which are not worth compiling.
    const plain = /^[\w-]+$/.test(pattern) ? pattern.toLowerCase() : undefined;
    const matches = (name: string): boolean => {
      if (plain === undefined) return test()(name);
      return keeps ? name.toLowerCase() === plain : isAtOrBelow(plain, name.toLowerCase());
    };
    return { keeps, matches };
  });
  const keepsRest = rules.every(({ keeps }) => !keeps);
  return (name) => rules.find(({ matches }) => matches(name))?.keeps ?? keepsRest;
}
