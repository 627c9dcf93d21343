import { join, posix, resolve } from 'node:path';
import { compilePatterns } from '../../files/patterns.js';
import type { Disk } from '../../site/disk.js';
import { pluginsIn, type Plugin } from '../../site/script-config/plugins.js';
import { Computed, settingAt, stringOr, stringsOr, UNKNOWN } from '../../site/script-config/values.js';

const KINDS = ['docs', 'blog', 'pages'] as const;
type Kind = (typeof KINDS)[number];

/** One folder of content: a version of the docs, a blog or the loose pages, in one language. */
export interface Section {
  readonly kind: Kind;
  /** Names its plugin, with the ID. */
  readonly plugin: string;
  /** The options of that plugin. */
  readonly options: unknown;
  readonly folder: string;
  /** For a translation, the folder that gives the pages which it lacks. Otherwise its own. */
  readonly original: string;
  /** The start of the URLs of its language: `/fr`, or nothing. */
  readonly locale: string;
  /** The start of its URLs, with the locale. A `*` stands for a part that is computed. */
  readonly route: string;
  /** False for a language or a released version that the build leaves out. The current version is soon released. */
  readonly isBuilt: boolean;
  /** The sidebars of a released version. */
  readonly sidebar?: string | undefined;
  /** Takes a path within the folder. */
  readonly hasRoute: (name: string) => boolean;
}

const DEFAULTS = {
  docs: { path: 'docs', route: 'docs' },
  blog: { path: 'blog', route: 'blog' },
  pages: { path: 'src/pages', route: '' },
};
const EXCLUDED = ['**/_*', '**/*.test.*'];
const CONTENT_PLUGIN = /(?:^|-)content-(docs|blog|pages)$/;
const CLASSIC_PRESET = /^(?:@docusaurus\/preset-)?classic$/;

export async function sectionsOf(root: string, settings: unknown, disk: Disk): Promise<Section[]> {
  const i18n = settingAt(settings, 'i18n');
  const translations = resolve(root, stringOr(settingAt(i18n, 'path'), 'i18n') ?? 'i18n');
  const defaultLocale = stringOr(settingAt(i18n, 'defaultLocale'), 'en') ?? 'en';
  const locales = [...(disk.list(translations) ?? [])].flatMap(([name, kind]) => (kind === 'folder' ? name : []));
  const built = stringsOr(settingAt(i18n, 'locales'), [defaultLocale]) ?? locales;
  const sections: Section[] = [];
  for (const [kind, options] of contentPluginsOf(settings)) {
    const id = stringOr(settingAt(options, 'id'), 'default') ?? 'default';
    const plugin = `docusaurus-plugin-content-${kind}${id === 'default' ? '' : `-${id}`}`;
    const hasRoute = await routeTestOf(options);
    const base = posix.join('/', stringOr(settingAt(options, 'routeBasePath'), DEFAULTS[kind].route) ?? '*');
    const current: Version = { name: 'current', folder: folderOf(root, kind, options, disk), path: '', isBuilt: true };
    const versions = kind === 'docs' ? versionsOf(root, id, current, options, disk) : [current];
    for (const { name, folder, path, isBuilt, sidebar } of versions) {
      const section = { kind, plugin, options, original: folder, isBuilt, sidebar, hasRoute };
      const route = (locale: string): string => posix.join('/', locale, base, path, '/').slice(0, -1);
      sections.push({ ...section, folder, locale: '', route: route('') });
      const version = kind !== 'docs' ? '' : name === 'current' ? name : `version-${name}`;
      for (const language of locales) {
        const locale = language === defaultLocale ? '' : `/${language}`;
        const translated = join(translations, language, plugin, version);
        sections.push({
          ...section,
          folder: translated,
          locale,
          route: route(locale),
          isBuilt: isBuilt && built.includes(language),
        });
      }
    }
  }
  return sections;
}

/** A preset that is not known is taken for a kin of the classic one, whose routes may differ. */
function contentPluginsOf(settings: unknown): [Kind, unknown][] {
  const listed = pluginsIn(settingAt(settings, 'plugins')).flatMap((plugin): [Kind, unknown][] => {
    const kind = kindOf(plugin);
    return kind ? [[kind, plugin.options]] : [];
  });
  const presets = pluginsIn(settingAt(settings, 'presets'));
  const preset =
    presets.find(({ name }) => CLASSIC_PRESET.test(name ?? '')) ??
    presets.find(({ options }) => KINDS.some((kind) => settingAt(options, kind) !== undefined));
  if (!preset && listed.length > 0) return listed;
  const fromPreset = KINDS.map((kind): [Kind, unknown] => [kind, preset ? settingAt(preset.options, kind) : UNKNOWN]);
  return [...listed, ...fromPreset.filter(([, options]) => options !== false)];
}

/** Sites wrap the content plugins in their own, which then take the same options. */
function kindOf({ name = '', options }: Plugin): Kind | undefined {
  const has = (key: string): boolean => typeof settingAt(options, key) === 'string';
  const named = KINDS.find((kind) => CONTENT_PLUGIN.exec(name)?.[1] === kind);
  return named ?? (has('sidebarPath') ? 'docs' : has('blogTitle') ? 'blog' : undefined);
}

function folderOf(root: string, kind: Kind, options: unknown, disk: Disk): string {
  const { path } = DEFAULTS[kind];
  const setting = stringOr(settingAt(options, 'path'), path);
  if (setting !== undefined) return resolve(root, setting);
  const isBeside = kind === 'docs' && !disk.kind(join(root, path)) && !disk.kind(join(root, '.git'));
  return resolve(root, isBeside ? '..' : '.', path);
}

async function routeTestOf(options: unknown): Promise<Section['hasRoute']> {
  const included = stringsOr(settingAt(options, 'include'), []) ?? [];
  const excluded = stringsOr(settingAt(options, 'exclude'), EXCLUDED) ?? EXCLUDED;
  const isIncluded = await compilePatterns(included);
  // Most sites keep the default, which needs no library.
  const isExcluded =
    excluded === EXCLUDED ? (name: string) => /(?:^|\/)_|\.test\.[jt]sx?$/.test(name) : await compilePatterns(excluded);
  return (name) =>
    !/(?:^|\/)\./.test(name) && (included.length === 0 || isIncluded(name, false)) && !isExcluded(name, false);
}

interface Version {
  readonly name: string;
  readonly folder: string;
  /** Its part of the URL. */
  readonly path: string;
  readonly isBuilt: boolean;
  readonly sidebar?: string;
}

function versionsOf(root: string, id: string, current: Version, options: unknown, disk: Disk): Version[] {
  const prefix = id === 'default' ? '' : `${id}_`;
  const released = [...(disk.read(join(root, `${prefix}versions.json`)) ?? '').matchAll(/"([^"]+)"/g)].map(
    ([, name = '']) => name,
  );
  const only = stringsOr(settingAt(options, 'onlyIncludeVersions'), []) ?? [];
  const isBuilt = (name: string): boolean =>
    (only.length === 0 || only.includes(name)) && settingAt(options, 'disableVersioning') !== true;
  const last =
    released.length === 0 ? 'current' : (settingAt(options, 'lastVersion') ?? released.find(isBuilt) ?? 'current');
  return ['current', ...released].map((name) => {
    const usual = last instanceof Computed ? '*' : name === last ? '' : name === 'current' ? 'next' : name;
    const route = {
      path: stringOr(settingAt(options, 'versions', name, 'path'), usual) ?? '*',
      isBuilt: name === 'current' || isBuilt(name),
    };
    if (name === 'current') return { ...current, ...route };
    const sidebar = join(root, `${prefix}versioned_sidebars`, `version-${name}-sidebars.json`);
    return { name, folder: join(root, `${prefix}versioned_docs`, `version-${name}`), sidebar, ...route };
  });
}
