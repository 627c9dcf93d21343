import { join, resolve } from 'node:path';
import { compilePatterns } from '../../files/patterns.js';
import type { ConfigReader } from '../../site/config-reader.js';
import type { Disk } from '../../site/disk.js';
import { readScriptConfig } from '../../site/script-config/index.js';
import { Computed, isLiteralTable, settingAt, stringOr, stringsOr } from '../../site/script-config/values.js';

/** The files that a `glob()` loader takes. */
export interface Glob {
  readonly folder: string;
  /** Takes a path within the folder. */
  readonly has: (name: string) => boolean;
  /** The path within the folder of a file that it takes. */
  readonly nameOf: (path: string) => string | undefined;
}

export function globOf(folder: string, has: Glob['has'], root: string, disk: Disk): Glob {
  const nameOf: Glob['nameOf'] = (path) => {
    const name = disk.nameInside(folder, path, root);
    return name !== undefined && has(name) ? name : undefined;
  };
  return { folder, has, nameOf };
}

export interface Collections {
  readonly globs: readonly Glob[];
  /** Where Starlight's pages are. */
  readonly docs: Glob;
  /** False when a loader of the site's own, or `generateId`, decides their URLs. */
  readonly hasUsualIds: boolean;
}

const namesOf = (stem: string): string[] => ['ts', 'mts', 'js', 'mjs'].map((end) => `${stem}.${end}`);

export async function collectionsOf(root: string, source: string, reader: ConfigReader): Promise<Collections> {
  const { disk } = reader;
  const content = join(source, 'content');
  const file = disk.firstFile(source, namesOf('content.config')) ?? disk.firstFile(content, namesOf('config'));
  const collections = file && (await readScriptConfig(file, root, reader)).exported('collections');
  const globs = new Map<string, Glob>();
  for (const name of isLiteralTable(collections) ? Object.keys(collections) : []) {
    const loader = settingAt(collections, name, 'loader');
    const options = loader instanceof Computed && loader.origin.name === 'glob' ? loader.origin.args?.[0] : undefined;
    const base = options === undefined ? undefined : stringOr(settingAt(options, 'base'), '.');
    if (base === undefined) continue;
    const matches = await compilePatterns(stringsOr(settingAt(options, 'pattern'), []) ?? ['**']);
    const has = (path: string): boolean => !/(?:^|\/)(?:\.|node_modules\/)/.test(path) && matches(path, false);
    globs.set(name, globOf(resolve(root, base), has, root, disk));
  }
  return {
    globs: [...globs.values()],
    docs:
      globs.get('docs') ?? globOf(join(content, 'docs'), (name) => !/(?:^|\/)(?:\.|_[^/]*$)/.test(name), root, disk),
    hasUsualIds: makesUsualIds(settingAt(collections, 'docs', 'loader')),
  };
}

function makesUsualIds(loader: unknown): boolean {
  if (!(loader instanceof Computed)) return loader === undefined;
  const { name, args } = loader.origin;
  return (name === 'docsLoader' || name === 'glob') && settingAt(args?.[0], 'generateId') === undefined;
}
