import type { Loader, Loaders } from 'cosmiconfig';
import { basename, join, sep } from 'node:path';
import { withoutByteOrderMark } from '../engine/lint.js';
import { decode } from '../files/decode.js';
import { causeOf, messageOf } from '../files/errors.js';
import { statOf } from '../files/paths.js';
import { readBytes } from '../files/read.js';
import type { ConfigFiles } from './config-files.js';
import type { Place } from './error.js';
import { looksLikeIni } from './markdownlint/detect.js';
import { CODE_EXTENSIONS, isCode } from './module-files.js';
import { importFile } from './modules.js';
import { parseJsonc, parseJsoncOrYaml, parseYaml } from './parse.js';
import { isRecord } from './rule-options.js';

const NAME = 'mdproof';
const PACKAGE_FILE = 'package.json';

/** In a folder that has several, the first counts. */
export const CONFIG_FILE_NAMES: readonly string[] = [
  ...['', '.json', '.yaml', '.yml'].map((extension) => `.markdownlintrc${extension}`),
  ...CODE_EXTENSIONS.map((extension) => `${NAME}.config${extension}`),
  PACKAGE_FILE,
];

/** The config file that lies in this very folder. Most runs find none, and then need not load cosmiconfig. */
export function configFileIn(folder: string): string | undefined {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  const name = CONFIG_FILE_NAMES.find(
    (each) => statOf(prefix + each)?.isFile() && (each !== PACKAGE_FILE || hasOwnKey(prefix + each)),
  );
  return name && join(folder, name);
}

/** Someone else's broken `package.json` is no reason to stop. */
function hasOwnKey(packagePath: string): boolean {
  let text = '';
  try {
    text = readText(packagePath);
    const content: unknown = text.includes(`"${NAME}"`) && JSON.parse(text);
    return isRecord(content) && Object.hasOwn(content, NAME);
  } catch {
    return /"mdproof"\s*:\s*\{/.test(text);
  }
}

/** cosmiconfig reads every file as UTF-8, so the loaders read it again. */
function readText(path: string): string {
  const decoded = decode(readBytes(path));
  if (decoded.binary) throw new Error('This file is binary, or UTF-16 without a byte order mark.');
  return withoutByteOrderMark(decoded.text);
}

const loadData: Loader = async (path) => {
  const text = readText(path);
  return looksLikeIni(text) ? (await import('./markdownlint/ini.js')).parseIni(text) : parseJsoncOrYaml(text);
};

const LOADERS: Loaders = {
  default: loadData,
  '.json': (path) => parseJsonc(readText(path)),
  '.yaml': (path) => parseYaml(readText(path)),
  '.yml': (path) => parseYaml(readText(path)),
  ...Object.fromEntries(CODE_EXTENSIONS.map((extension) => [extension, importFile])),
};

/** Each loader asks, since cosmiconfig also loads the files that a config names under `$import`. */
function loadersFor(files: ConfigFiles): Loaders {
  const asking =
    (load: Loader): Loader =>
    (path, content): unknown =>
      files.mayLoad(path, load === importFile) ? load(path, content) : {};
  return Object.fromEntries(Object.entries(LOADERS).map(([extension, load]) => [extension, asking(load)]));
}

/** What a config file holds, not yet checked. An empty file is an empty config. */
export async function readConfigFile(path: string, place: Place, files: ConfigFiles): Promise<unknown> {
  // The `cosmiconfig()` factory would first run any `.config/config.js` of the working folder, to configure itself.
  const { default: cosmiconfig } = await import('cosmiconfig/dist/Explorer.js');
  const explorer = new cosmiconfig.Explorer({
    packageProp: NAME,
    searchPlaces: [...CONFIG_FILE_NAMES],
    loaders: loadersFor(files),
    transform: (result) => result,
  });
  files.wanted.add(path);
  let content: unknown;
  try {
    content = (await explorer.load(path))?.config;
  } catch (error) {
    throw place.error(isCode(path) ? `This config failed to load: ${messageOf(error)}` : causeOf(error), error);
  }
  if (content === undefined && basename(path) === PACKAGE_FILE) throw place.error(`It has no "${NAME}" key.`);
  return content ?? {};
}
