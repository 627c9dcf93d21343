import { join, resolve } from 'node:path';
import type { Dialect } from '../../document/dialect.js';
import { lazy } from '../../document/memo.js';
import { pathInside } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import { booleanAt, stringAt, tableAt, type Table } from '../../site/data.js';
import type { GeneratedSite } from '../../site/generator.js';
import { includedBy } from '../included-files.js';
import { MDBOOK_DIALECT } from './dialect.js';
import { findParts } from './includes.js';
import { chaptersIn } from './summary.js';
import { MDBOOK_SUMMARY } from './traits.js';

export interface MdbookSite extends GeneratedSite {
  readonly config: Table;
  readonly sourceFolder: string;
  /** Their paths within the source folder. Undefined when there is no `SUMMARY.md` until the build writes one. */
  readonly chapters: ReadonlySet<string> | undefined;
  /** Other than the built-in ones. */
  readonly preprocessors: readonly string[];
}

/** These write `SUMMARY.md` from the files that are there. */
const WRITES_SUMMARY = /summary/;

export async function openMdbookSite(root: string, reader: ConfigReader): Promise<MdbookSite | undefined> {
  const { disk } = reader;
  const file = disk.firstFile(root, ['book.toml']);
  if (file === undefined) return undefined;
  const known = await reader.read(file);
  const config = known ?? {};
  const sourceFolder = resolve(root, stringAt(config, 'book', 'src') ?? 'src');
  const preprocessors = Object.keys(tableAt(config, 'preprocessor')).filter((name) => !/^(?:links|index)$/.test(name));
  const summaryPath = join(sourceFolder, 'SUMMARY.md');
  const summary = preprocessors.some((name) => WRITES_SUMMARY.test(name)) ? undefined : disk.read(summaryPath);
  const chapters = summary === undefined ? undefined : new Set(chaptersIn(summary));
  const included = lazy(() =>
    includedBy(
      [...(chapters ?? [])].map((name) => join(sourceFolder, name)),
      findParts,
      disk,
    ),
  );

  const dialect: Partial<Dialect> = {
    ...MDBOOK_DIALECT,
    // A preprocessor may have tags of its own in braces.
    templates: known && preprocessors.length === 0 ? 'none' : 'guessed',
    definitionLists: booleanAt(config, 'output', 'html', 'definition-lists') !== false,
  };

  const isChapter = (path: string): boolean => {
    const name = pathInside(sourceFolder, path);
    return name !== undefined && (chapters?.has(name) ?? name.endsWith('.md'));
  };
  return {
    root,
    isConfigKnown: known !== undefined,
    config,
    sourceFolder,
    chapters,
    preprocessors,
    // A file outside the source folder, such as a README, is written for GitHub even where a chapter includes it.
    hasPage: ({ path }) =>
      path === summaryPath || isChapter(path) || (pathInside(sourceFolder, path) !== undefined && included().has(path)),
    treatmentOf: ({ path }) => ({
      settings: {
        isBuilt: () => (isChapter(path) ? true : undefined),
        isIncluded: () => included().has(path),
        plugins: () => known && preprocessors,
      },
      dialect,
      ...(path === summaryPath && { traits: MDBOOK_SUMMARY }),
    }),
  };
}
