import { basename, join } from 'node:path';
import type { ConfigReader } from '../../site/config-reader.js';
import { isTable, mergeTables, type Table } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import { generatedFilesIn } from './generated-config.js';

const ROOT_FILES = ['hugo', 'config'].flatMap((stem) => ['toml', 'yaml', 'yml', 'json'].map((end) => `${stem}.${end}`));
const CONFIG_FOLDERS = ['config/_default', 'config/production'];
const HUGO_KEY =
  /^(?:\{|[ \t]*(?=")|\[*)["']?(?:baseURL|contentDir|languageCode|defaultContentLanguage|disableKinds|enableGitInfo|markup|module\.(?:imports|mounts))\b/im;
const HUGO_ENTRIES = ['archetypes', '.hugo_build.lock'].concat(
  ['_default', 'shortcodes', '_shortcodes', 'partials', '_partials'].map((name) => `layouts/${name}`),
);

/** Many tools have a `config.toml` or a `config.json`, so that name alone proves nothing. */
export function isHugoRoot(root: string, disk: Disk): boolean {
  const has = (name: string): boolean => disk.kind(join(root, name)) !== undefined;
  if (has('config') && has('config/_default')) return true;
  const file = disk.firstFile(root, ROOT_FILES);
  if (file === undefined) return false;
  if (basename(file).startsWith('hugo.')) return true;
  const text = disk.read(file) ?? '';
  const isZola = /^base_url\b/m.test(text);
  if (isZola) return false;
  const hasContent = has('content') && (file.endsWith('.toml') || has('themes') || /^(?:theme|module):/m.test(text));
  return hasContent || HUGO_KEY.test(text) || HUGO_ENTRIES.some(has);
}

/** The settings of a project or a module in a production build, with every key in lower case. Undefined if unknown. */
export async function readHugoConfig(root: string, reader: ConfigReader): Promise<Table | undefined> {
  const { disk } = reader;
  const inFolders = CONFIG_FOLDERS.map((folder) => join(root, folder)).flatMap((folder) =>
    disk.filesBelow(folder).flatMap((name) => (/\.(?:toml|ya?ml|json)$/.test(name) ? join(folder, name) : [])),
  );
  const generated = CONFIG_FOLDERS.flatMap((folder) => generatedFilesIn(join(root, folder), root, disk));
  if (generated.some(({ template }) => template === undefined)) return undefined;
  let config: Table = {};
  for (const file of [disk.firstFile(root, ROOT_FILES) ?? [], inFolders].flat()) {
    const keys = keysOf(basename(generated.find(({ template }) => template === file)?.path ?? file));
    // Menus, parameters and the like may be lists, and have no bearing on how Markdown is read.
    if (/^(?:menus?|cascade)$/.test(keys.at(-1) ?? '')) continue;
    const settings = await reader.read(file);
    if (!settings) return undefined;
    config = mergeTables(config, nestUnder(keys, withLowerCaseKeys(settings) as Table));
  }
  return config;
}

/** `markup.toml` holds the key `markup`, and `params.de.toml` the key `languages.de.params`. */
function keysOf(fileName: string): string[] {
  const [key = '', language] = fileName.toLowerCase().split('.').slice(0, -1);
  if (language === undefined) return key === 'hugo' || key === 'config' ? [] : [key];
  return ['hugo', 'config', 'languages'].includes(key) ? ['languages', language] : ['languages', language, key];
}

function nestUnder(keys: readonly string[], settings: Table): Table {
  // A file may repeat its own key at the top.
  const ownKey = Object.keys(settings).join() === keys.at(-1) ? Object.values(settings)[0] : undefined;
  const value = isTable(ownKey) || Array.isArray(ownKey) ? ownKey : settings;
  return keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value) as Table;
}

function withLowerCaseKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withLowerCaseKeys);
  if (!isTable(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key.toLowerCase(), withLowerCaseKeys(item)]));
}
