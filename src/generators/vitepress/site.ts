import { dirname, join, resolve } from 'node:path';
import { lazy } from '../../document/memo.js';
import { pathInside } from '../../files/paths.js';
import { compilePatterns } from '../../files/patterns.js';
import type { ConfigReader } from '../../site/config-reader.js';
import type { Disk } from '../../site/disk.js';
import type { GeneratedSite } from '../../site/generator.js';
import { readScriptConfig } from '../../site/script-config/index.js';
import { Computed, isLiteralTable, itemsOf, settingAt, stringOr, UNKNOWN } from '../../site/script-config/values.js';
import { cjkFriendlyIf, hasCjkPlugin } from '../cjk-plugins.js';
import { Dependencies } from '../dependencies.js';
import { includedBy } from '../included-files.js';
import { DeadLinkCheck } from './dead-links.js';
import { dialectOf } from './dialect.js';
import { partFinderFor } from './includes.js';
import { findMarkdownPlugins, NO_PLUGINS, type MarkdownPlugins } from './markdown-plugins.js';
import { VITEPRESS } from './traits.js';
import { codeOfSite, undeclaredAmong, vueOf } from './vue.js';

export interface VitepressSite extends GeneratedSite {
  /** A setting of the site, or of the local configuration that it extends. */
  setting(...keys: string[]): unknown;
  readonly sourceFolder: string;
  readonly deadLinks: DeadLinkCheck;
  readonly plugins: MarkdownPlugins;
  /** The paths of its pages within the source folder. */
  pageNames(): readonly string[];
  /** Undefined for a file that is no page. */
  nameOf(path: string): string | undefined;
  /** Whether a page includes the file. */
  isIncluded(path: string): boolean;
}

const namesOf = (stem: string): string[] => ['js', 'ts', 'mjs', 'mts'].map((end) => `${stem}.${end}`);
const isSearched = (folderName: string): boolean => !/^(?:\.|node_modules$|dist$)/.test(folderName);

export async function openVitepressSite(root: string, reader: ConfigReader): Promise<VitepressSite | undefined> {
  const { disk } = reader;
  const home = join(root, '.vitepress');
  if (disk.kind(home) !== 'folder') return undefined;
  const file = disk.firstFile(join(home, 'config'), namesOf('index')) ?? disk.firstFile(home, namesOf('config'));
  const { settings, wrappers } =
    file === undefined ? { settings: {}, wrappers: [] } : await readScriptConfig(file, root, reader);
  const base = settingAt(settings, 'extends');
  const setting = (...keys: string[]): unknown =>
    settingAt(settings, ...keys) ?? (isLiteralTable(base) ? settingAt(base, ...keys) : undefined);

  const sourceFolder = resolve(root, stringOr(setting('srcDir'), '.') ?? likelySource(root, disk));
  const excluded = itemsOf(setting('srcExclude')).filter((item) => typeof item === 'string');
  const isExcluded = await compilePatterns(excluded);
  const nameOf = (path: string): string | undefined => {
    const name = pathInside(sourceFolder, path);
    return name?.endsWith('.md') && name.split('/').every(isSearched) && !isExcluded(name, false) ? name : undefined;
  };
  const pageNames = lazy(() =>
    disk.filesBelow(sourceFolder, isSearched).filter((name) => nameOf(join(sourceFolder, name))),
  );
  const included = lazy(() =>
    includedBy(
      pageNames().map((name) => join(sourceFolder, name)),
      partFinderFor(sourceFolder),
      disk,
    ),
  );

  const hasPlugins =
    wrappers.length > 0 || base instanceof Computed || ['config', 'preConfig'].some((key) => setting('markdown', key));
  const hasVitePlugins = setting('vite') !== undefined || disk.firstFile(root, namesOf('vite.config')) !== undefined;
  const plugins = hasPlugins || hasVitePlugins ? findMarkdownPlugins(home, disk) : NO_PLUGINS;
  const math = setting('markdown', 'math') ? ['markdown-it-mathjax3'] : [];
  const pluginNames = settings === UNKNOWN || base instanceof Computed ? undefined : plugins.names?.concat(math);
  const deadLinks = new DeadLinkCheck(setting('ignoreDeadLinks'));
  const dependencies = new Dependencies(disk, root);
  const mayBeVersion2 = dependencies.has(/^vitepress$/) && !dependencies.isOlder('vitepress', 2);
  const code = codeOfSite(home, disk);
  const dialect = { ...dialectOf(setting('markdown'), hasPlugins, mayBeVersion2), vue: vueOf(code) };
  const manifests = [dependencies, new Dependencies(disk, dirname(root))];
  // Version 2 has the plugin built in.
  const isCjkFriendly = manifests.some((each) =>
    each.has(/^vitepress$/) && !each.isOlder('vitepress', 2)
      ? setting('markdown', 'cjkFriendlyEmphasis') !== false
      : hasCjkPlugin(each, plugins.names),
  );
  const traits = {
    ...cjkFriendlyIf(isCjkFriendly, VITEPRESS),
    filteredTags: undeclaredAmong(VITEPRESS.filteredTags, code),
  };
  return {
    root,
    isConfigKnown: settings !== UNKNOWN,
    setting,
    sourceFolder,
    deadLinks,
    plugins,
    pageNames,
    nameOf,
    isIncluded: (path) => included().has(path),
    // A file outside the source folder, such as a README, is written for GitHub even where a page includes it.
    hasPage: ({ path }) =>
      nameOf(path) !== undefined || (pathInside(sourceFolder, path) !== undefined && included().has(path)),
    treatmentOf: ({ path }) => ({
      settings: {
        isIncluded: () => included().has(path),
        isBuilt: () => (nameOf(path) === undefined ? undefined : true),
        plugins: () => pluginNames,
        refusesLocalLink: (url) => deadLinks.refusesLocal(url),
      },
      traits,
      dialect,
      includeRoot: sourceFolder,
    }),
  };
}

function likelySource(root: string, disk: Disk): string {
  return ['.', 'src', 'docs'].find((name) => disk.kind(join(root, name, 'index.md'))) ?? '.';
}
