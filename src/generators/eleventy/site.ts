import { basename, dirname, join, resolve } from 'node:path';
import type { Dialect } from '../../document/dialect.js';
import { lazy } from '../../document/memo.js';
import { pathInside } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import type { Disk } from '../../site/disk.js';
import type { GeneratedSite } from '../../site/generator.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { cjkFriendlyIf, hasCjkPlugin } from '../cjk-plugins.js';
import { Dependencies } from '../dependencies.js';
import { ignoresOf } from './ignores.js';
import { ELEVENTY } from './traits.js';

export interface EleventySite extends GeneratedSite {
  readonly inputFolder: string;
  readonly dataFolder: string;
  /** Those of includes and of layouts. */
  readonly templateFolders: readonly string[];
  /** The text of the configuration, without its comments. */
  readonly code: string;
  /** Whether the file at this absolute path gets a URL, and is not only included. */
  publishes(path: string): boolean;
}

const CONFIG_NAMES = [
  ...['js', 'mjs', 'cjs', 'ts'].map((end) => `buildawesome.config.${end}`),
  '.eleventy.js',
  '.eleventy.cjs',
  ...['js', 'mjs', 'cjs', 'ts'].map((end) => `eleventy.config.${end}`),
];
const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`)|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const COMPUTED = Symbol('computed');

/** The configuration is a program. It is searched for literal values, and never run. */
export async function openEleventySite(root: string, { disk }: ConfigReader): Promise<EleventySite | undefined> {
  const file = disk.firstFile(root, CONFIG_NAMES);
  if (file === undefined) return undefined;
  const code = (disk.read(file) ?? '').replace(STRING_OR_COMMENT, '$1');
  const folders = /\bdir["']?\s*[:=]\s*\{[^}]*/.exec(code)?.[0] ?? '';
  const folder = (key: string, setter: string): Setting => literal(code, `${setter}\\(`) ?? property(folders, key);

  const inputFlag = /(?:eleventy|buildawesome)\b[^"&|]*--input[= ]([\w./-]+)/.exec(
    disk.read(join(root, 'package.json')) ?? '',
  )?.[1];
  const input =
    inputFlag ?? folder('input', 'setInputDirectory') ?? (/\bdir["']?\s*[:,]/.test(code) && !folders ? COMPUTED : '.');
  const inputFolder = resolve(root, input === COMPUTED ? likelyInput(root, disk) : input);
  const output = folder('output', 'setOutputDirectory');
  const outputFolder = resolve(root, typeof output === 'string' ? output : '_site');
  const engine = literal(code, 'setMarkdownTemplateEngine\\(') ?? property(code, 'markdownTemplateEngine') ?? 'liquid';

  const subfolder = (key: string, setter: string, usual: string): string => {
    const name = folder(key, setter);
    return resolve(inputFolder, typeof name === 'string' ? name : usual);
  };
  const dataFolder = subfolder('data', 'setDataDirectory', '_data');
  const templateFolders = [
    subfolder('includes', 'setIncludesDirectory', '_includes'),
    subfolder('layouts', 'setLayoutsDirectory', '_layouts'),
  ].filter((each) => each !== inputFolder);
  const isIgnored = await ignoresOf(code, root, inputFolder, disk);

  const plugins = lazy(() => markdownPluginsOf(code, new Dependencies(disk, root)));
  const traits = cjkFriendlyIf(code.includes('cjk-friendly') || hasCjkPlugin(new Dependencies(disk, root)), ELEVENTY);

  const isIn = (path: string, folders: readonly string[]): boolean => folders.some((each) => pathInside(each, path));
  const publishes = (path: string): boolean => {
    const name = pathInside(inputFolder, path);
    if (name === undefined || isIn(path, [outputFolder, dataFolder, ...templateFolders])) return false;
    return !/(?:^|\/)\./.test(name) && !isIgnored(path);
  };
  const hasPage = ({ path }: PageFile): boolean =>
    publishes(path) || (isIn(path, templateFolders) && basename(path) !== 'README.md');
  return {
    root,
    isConfigKnown: input !== COMPUTED,
    inputFolder,
    dataFolder,
    templateFolders,
    code,
    publishes,
    hasPage,
    treatmentOf: (page) => ({
      traits,
      settings: { isBuilt: () => hasPage(page), isIncluded: () => isIn(page.path, templateFolders), plugins },
      dialect: { templates: templatesOf(engineOverrideOf(page, inputFolder, disk) ?? engine) },
    }),
  };
}

/** A plugin may be set up in any file, so every package counts. Undefined with another engine, or rules of its own. */
function markdownPluginsOf(code: string, dependencies: Dependencies): string[] | undefined {
  const names = dependencies.names();
  const hasOwnEngine = /\.ruler\b|addExtension\(\s*["']md/.test(code);
  return hasOwnEngine || names.length === 0 || dependencies.has(/remark|^marked|markdoc|pandoc/) ? undefined : names;
}

type Setting = string | typeof COMPUTED | undefined;

function literal(code: string, lead: string): Setting {
  const match = new RegExp(`\\b${lead}\\s*(?:(?:["'\`]([^"'\`$]*)["'\`]|(false))(?=\\s*(?:[,;)}]|$)))?`, 'm').exec(
    code,
  );
  return match ? (match[1] ?? match[2] ?? COMPUTED) : undefined;
}

/** `key: "value"`, or the shorthand `key` with a variable of that name. */
function property(code: string, key: string): Setting {
  return literal(code, `${key}["']?\\s*[:=]`) ?? (new RegExp(`\\b${key}\\b`).test(code) ? COMPUTED : undefined);
}

function likelyInput(root: string, disk: Disk): string {
  return ['src', 'content'].find((name) => disk.kind(join(root, name)) === 'folder') ?? '.';
}

/** `templateEngineOverride`, from the page or the nearest data file of its folders. */
function engineOverrideOf(page: PageFile, inputFolder: string, disk: Disk): Setting {
  const key = 'templateEngineOverride';
  const own = frontMatterField(page.text() ?? '', key);
  if (own !== undefined) return own === '' ? COMPUTED : own;
  const stems = [page.path.replace(/\.\w+$/, '')];
  for (let folder = dirname(page.path); pathInside(dirname(inputFolder), folder); folder = dirname(folder)) {
    stems.push(join(folder, basename(folder)));
  }
  return stems
    .flatMap((stem) =>
      ['.11tydata.js', '.11tydata.cjs', '.11tydata.mjs', '.11tydata.json', '.json'].map((end) => stem + end),
    )
    .map((path) => (disk.kind(path) === 'file' ? property(disk.read(path) ?? '', key) : undefined))
    .find((override) => override !== undefined);
}

function templatesOf(engines: Exclude<Setting, undefined>): Dialect['templates'] {
  if (engines === COMPUTED) return 'guessed';
  const engine = engines.match(/\w+/g)?.find((name) => name !== 'md');
  if (engine === undefined || engine === 'false') return 'none';
  return engine === 'njk' ? 'nunjucks' : engine === 'liquid' ? 'liquid' : 'guessed';
}
