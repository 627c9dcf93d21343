import { join, posix, resolve } from 'node:path';
import type { ConfigReader } from '../../site/config-reader.js';
import { booleanAt, listAt, stringAt, stringsAt, tableAt, valueAt, type Table } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import { readHugoConfig } from './config.js';

/** A file or folder on disk, and its place in Hugo's own file tree. */
export interface Mount {
  readonly source: string;
  /** Such as `content`, `content/docs` or `layouts/shortcodes`. */
  readonly target: string;
  /** In lower case. */
  readonly language: string | undefined;
  /** The configuration names a source that is not on disk, so what it holds is unknown. */
  readonly isMissing: boolean;
  /** Only some of its files are mounted. */
  readonly isFiltered: boolean;
}

/** The project and everything that it imports. */
export interface Modules {
  /** In order of precedence. */
  readonly mounts: readonly Mount[];
  /** The settings of the imports, in order of precedence. */
  readonly importedConfigs: readonly Table[];
  /** False when a theme or module is not on disk, or its configuration cannot be read. */
  readonly isComplete: boolean;
}

/** The key that moves each component's folder. */
const COMPONENTS = { content: 'contentdir', layouts: 'layoutdir', static: 'staticdir', assets: 'assetdir' };

export async function readModules(root: string, config: Table, reader: ConfigReader): Promise<Modules> {
  const { disk } = reader;
  const mounts = projectMounts(root, config, disk);
  const importedConfigs: Table[] = [];
  const locate = moduleLocator(root, config, disk);
  const seen = new Set<string>();
  let isComplete = true;

  async function addImports(owner: Table): Promise<void> {
    const themes = stringsAt(owner, 'theme').map((path) => ({ path }));
    for (const entry of [...listAt(owner, 'module', 'imports'), ...themes]) {
      const path = stringAt(entry, 'path');
      if (path === undefined || booleanAt(entry, 'disable') || seen.has(path)) continue;
      seen.add(path);
      const folder = locate(path);
      const own = folder === undefined || booleanAt(entry, 'ignoreconfig') ? {} : await readHugoConfig(folder, reader);
      if (folder === undefined || !own) {
        isComplete = false;
        continue;
      }
      importedConfigs.push(own);
      if (!booleanAt(entry, 'nomounts')) mounts.push(...moduleMounts(folder, entry, own, disk));
      if (!booleanAt(entry, 'ignoreimports')) await addImports(own);
    }
  }

  await addImports(config);
  return { mounts, importedConfigs, isComplete };
}

function listedMounts(folder: string, entries: readonly unknown[], disk: Disk): Mount[] {
  return entries.map((entry) => {
    const source = resolve(folder, stringAt(entry, 'source') ?? '.');
    const target = posix.join('.', stringAt(entry, 'target') ?? '').replace(/\/$/, '');
    const languages = [...stringsAt(entry, 'lang'), ...stringsAt(entry, 'sites', 'matrix', 'languages')];
    return {
      source,
      target,
      language: languages.length === 1 ? languages[0]?.toLowerCase() : undefined,
      // Listing the usual folder is how one keeps it beside other mounts, whether or not it exists.
      isMissing: disk.kind(source) === undefined && source !== resolve(folder, target),
      isFiltered: ['includefiles', 'excludefiles', 'files'].some((key) => valueAt(entry, key) !== undefined),
    };
  });
}

function defaultMount(source: string, target: string, language?: string): Mount {
  return { source, target, language, isMissing: false, isFiltered: false };
}

/** In the project, a mount replaces the default of its own component alone. */
function projectMounts(root: string, config: Table, disk: Disk): Mount[] {
  const listed = listedMounts(root, listAt(config, 'module', 'mounts'), disk);
  const defaults = Object.entries(COMPONENTS).flatMap(([component, key]) => {
    if (listed.some(({ target }) => target.split('/')[0] === component)) return [];
    const languages = Object.keys(tableAt(config, 'languages')).filter((code) => code !== '_merge');
    const own = languages.map((code) =>
      stringsAt(config, 'languages', code, key).map((folder) => defaultMount(resolve(root, folder), component, code)),
    );
    const isSharedUsed = component !== 'content' || own.length === 0 || own.some((mounts) => mounts.length === 0);
    const shared = valueAt(config, key) === undefined ? [component] : stringsAt(config, key);
    return [...own.flat(), ...(isSharedUsed ? shared : []).map((name) => defaultMount(resolve(root, name), component))];
  });
  return [...listed, ...defaults];
}

/** In a module, any mount replaces all defaults. */
function moduleMounts(folder: string, entry: unknown, config: Table, disk: Disk): Mount[] {
  const listed = [listAt(entry, 'mounts'), listAt(config, 'module', 'mounts')].find((list) => list.length > 0);
  if (listed) return listedMounts(folder, listed, disk);
  return Object.keys(COMPONENTS).map((component) => defaultMount(join(folder, component), component));
}

/** Gives the folder of an import, unless it is only in the Go module cache, or an empty submodule. */
function moduleLocator(root: string, config: Table, disk: Disk): (path: string) => string | undefined {
  const themesFolder = resolve(root, stringAt(config, 'themesdir') ?? 'themes');
  const replaced = new Map<string, string>();
  const goMod = disk.read(join(root, 'go.mod')) ?? '';
  for (const [, from = '', to = ''] of goMod.matchAll(/^[ \t]*(?:replace )?(\S+)(?: v\S+)? => ([./]\S*)/gm)) {
    replaced.set(from, resolve(root, to));
  }
  for (const replacement of stringsAt(config, 'module', 'replacements').flatMap((list) => list.split(','))) {
    const [from = '', to = ''] = replacement.split('->').map((side) => side.trim());
    replaced.set(from, resolve(themesFolder, to));
  }
  const hasFiles = (folder: string): boolean => [...(disk.list(folder)?.keys() ?? [])].some((name) => name[0] !== '.');
  return (path) => [join(root, '_vendor', path), replaced.get(path) ?? resolve(themesFolder, path)].find(hasFiles);
}
