import { join, resolve } from 'node:path';
import type { ConfigReader } from '../../site/config-reader.js';
import { booleanAt, listAt, stringAt, stringsAt, tableAt, valueAt, type Table } from '../../site/data.js';
import { Files } from '../../site/links/files.js';
import { readHugoConfig } from './config.js';
import { listedMounts, type Mount } from './mounts.js';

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
  const files = new Files(disk, disk.repositoryOf(root));
  const mounts = await projectMounts(root, config, files);
  const importedConfigs: Table[] = [];
  const locate = moduleLocator(root, config, files);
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
      if (!booleanAt(entry, 'nomounts')) mounts.push(...(await moduleMounts(folder, entry, own, files)));
      if (!booleanAt(entry, 'ignoreimports')) await addImports(own);
    }
  }

  await addImports(config);
  return { mounts, importedConfigs, isComplete };
}

/** In the project, a mount replaces the default of its own component alone. */
async function projectMounts(root: string, config: Table, files: Files): Promise<Mount[]> {
  const listed = await listedMounts(root, listAt(config, 'module', 'mounts'), files);
  const mount = (folder: string, target: string, language?: string): Mount => {
    const source = resolve(root, folder);
    const servesLanguage = language === undefined ? undefined : (code: string): boolean => code === language;
    return { source, target, servesLanguage, isMissing: !files.holds(source) };
  };
  const defaults = Object.entries(COMPONENTS).flatMap(([component, key]) => {
    if (listed.some(({ target }) => target.split('/')[0] === component)) return [];
    const languages = Object.keys(tableAt(config, 'languages')).filter((code) => code !== '_merge');
    const own = languages.map((code) =>
      stringsAt(config, 'languages', code, key).map((folder) => mount(folder, component, code)),
    );
    const isSharedUsed = component !== 'content' || own.length === 0 || own.some((mounts) => mounts.length === 0);
    const shared = valueAt(config, key) === undefined ? [component] : stringsAt(config, key);
    return [...own.flat(), ...(isSharedUsed ? shared : []).map((name) => mount(name, component))];
  });
  return [...listed, ...defaults];
}

/** In a module, any mount replaces all defaults. */
async function moduleMounts(folder: string, entry: unknown, config: Table, files: Files): Promise<Mount[]> {
  const listed = [listAt(entry, 'mounts'), listAt(config, 'module', 'mounts')].find((list) => list.length > 0);
  if (listed) return listedMounts(folder, listed, files);
  return Object.keys(COMPONENTS).map((target) => ({ source: join(folder, target), target }));
}

/** Gives the folder of an import, unless it is only in the Go module cache, outside the repository, or an empty submodule. */
function moduleLocator(root: string, config: Table, files: Files): (path: string) => string | undefined {
  const themesFolder = resolve(root, stringAt(config, 'themesdir') ?? 'themes');
  const replaced = new Map<string, string>();
  const goMod = files.disk.read(join(root, 'go.mod')) ?? '';
  for (const [, from = '', to = ''] of goMod.matchAll(/^[ \t]*(?:replace )?(\S+)(?: v\S+)? => ([./]\S*)/gm)) {
    replaced.set(from, resolve(root, to));
  }
  for (const replacement of stringsAt(config, 'module', 'replacements').flatMap((list) => list.split(','))) {
    const [from = '', to = ''] = replacement.split('->').map((side) => side.trim());
    replaced.set(from, resolve(themesFolder, to));
  }
  const hasFiles = (folder: string): boolean => files.namesIn(folder).some((name) => name[0] !== '.');
  return (path) => [join(root, '_vendor', path), replaced.get(path) ?? resolve(themesFolder, path)].find(hasFiles);
}
