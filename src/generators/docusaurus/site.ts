import { dirname, join } from 'node:path';
import { memoised } from '../../document/memo.js';
import { pathInside } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import type { Disk } from '../../site/disk.js';
import type { GeneratedSite } from '../../site/generator.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { readScriptConfig } from '../../site/script-config/index.js';
import { settingAt, stringsOr, UNKNOWN } from '../../site/script-config/values.js';
import { cjkFriendlyIf, hasCjkPlugin } from '../cjk-plugins.js';
import { Dependencies } from '../dependencies.js';
import { Syntax } from './dialect.js';
import { sectionsOf, type Section } from './sections.js';
import { DOCUSAURUS, DOCUSAURUS_ON_COMMONMARK } from './traits.js';

/** Where a file lies in a site. */
export interface Place {
  readonly section: Section;
  /** Its path within the section's folder. */
  readonly name: string;
}

export interface DocusaurusSite extends GeneratedSite {
  readonly settings: unknown;
  readonly syntax: Syntax;
  readonly sections: readonly Section[];
  placeOf(path: string): Place | undefined;
}

const CONFIG_NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((end) => `docusaurus.config.${end}`);

export async function openDocusaurusSite(root: string, reader: ConfigReader): Promise<DocusaurusSite | undefined> {
  const { disk } = reader;
  const file = disk.firstFile(root, CONFIG_NAMES);
  if (file === undefined) return undefined;
  const { settings } = await readScriptConfig(file, root, reader);
  const syntax = new Syntax(root, settings, disk);
  const dependencies = new Dependencies(disk, root);
  const sections = (await sectionsOf(root, settings, disk)).sort((a, b) => b.folder.length - a.folder.length);

  const placeOf = memoised((path: string): Place | undefined => {
    const places = sections.flatMap((section) => {
      const { folder, original } = section;
      const name = folder === original ? disk.nameInside(folder, path, root) : pathInside(folder, path);
      return name === undefined || name.includes('node_modules/') ? [] : { section, name };
    });
    return places.find(({ section, name }) => section.hasRoute(name)) ?? places[0];
  });
  const hasRoute = ({ path }: PageFile): boolean => {
    const place = placeOf(path);
    return place?.section.hasRoute(place.name) ?? false;
  };
  const isBuilt = (page: PageFile): boolean => {
    const place = placeOf(page.path);
    const isDraft = frontMatterField(page.text() ?? '', 'draft') === 'true';
    return place?.section.isBuilt === true && !isOrphan(place, disk) && !isDraft;
  };
  const isPartial = ({ path }: PageFile): boolean =>
    /(?:^|\/)_/.test(placeOf(path)?.name ?? '') ||
    (path.endsWith('.mdx') && (placeOf(path) ?? pathInside(root, path)) !== undefined);

  return {
    root,
    isConfigKnown: settings !== UNKNOWN,
    settings,
    syntax,
    sections,
    placeOf,
    hasPage: (page) => /\.mdx?$/.test(page.path) && (hasRoute(page) || isPartial(page)),
    whyLeftOut({ path }) {
      const place = placeOf(path);
      if (!place) return isOfDroppedVersion(path, root, sections) ? 'the site no longer has its version' : undefined;
      const locales = stringsOr(settingAt(settings, 'i18n', 'locales'), []) ?? [];
      const language = place.section.locale.slice(1);
      if (language && locales.length > 0 && !locales.includes(language)) return 'the site does not build its language';
      return place.section.hasRoute(place.name) && isOrphan(place, disk)
        ? 'the page that it translates is gone'
        : undefined;
    },
    treatmentOf(page) {
      const section = placeOf(page.path)?.section;
      const options = section ? section.options : UNKNOWN;
      const isMdx = syntax.isMdx(page);
      return {
        settings: {
          isBuilt: () => (hasRoute(page) ? isBuilt(page) : undefined),
          plugins: () => (syntax.hasPreprocessor() ? undefined : syntax.effectsOf(options).names),
        },
        traits: cjkFriendlyIf(
          hasCjkPlugin(dependencies, syntax.effectsOf(options).names),
          isMdx ? DOCUSAURUS : DOCUSAURUS_ON_COMMONMARK,
        ),
        dialect: {
          mdx: isMdx ? syntax.mdxOf(page, options, !hasRoute(page)) : undefined,
          containers: syntax.containersOf(options),
        },
        includeRoot: root,
        includeAlias: '@site/',
      };
    },
  };
}

/** A translation is built only in place of its original. */
function isOrphan({ section: { folder, original }, name }: Place, disk: Disk): boolean {
  return folder !== original && disk.list(original) !== undefined && !disk.kind(join(original, name));
}

/** It lies beside the folder of another version, and `versions.json` does not list its own. */
function isOfDroppedVersion(path: string, root: string, sections: readonly Section[]): boolean {
  const [, home] = /^(.*?)\/version-[^/]+\//.exec(pathInside(root, path) ?? '') ?? [];
  const isBeside = ({ folder, sidebar }: Section): boolean =>
    sidebar !== undefined && dirname(folder) === join(root, home ?? '');
  return home !== undefined && sections.some(isBeside);
}
