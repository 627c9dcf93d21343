import { PLAIN_DIALECT } from '../document/dialect.js';
import type { PageEnvironment } from '../engine/settings.js';
import type { ShortcodeInfo, Site, SiteSettings } from '../engine/site.js';
import { toTarget, type TargetName } from '../engine/target.js';
import { DEFAULT_TARGET, GENERATORS, TARGETS } from '../generators/index.js';
import type { PageTreatment } from './generator.js';
import { NO_LINKS } from './links/index.js';

type ShortcodeKind = 'block' | 'inline' | 'raw' | 'markdown';

/** What the configuration says about a page. */
export interface PageOptions {
  /** Undefined to detect them. */
  readonly targets?: readonly TargetName[] | undefined;
  /** `settings.shortcodes`. */
  readonly shortcodes?: Readonly<Record<string, ShortcodeKind>> | undefined;
}

const unknown = (): undefined => undefined;

const UNKNOWN_SETTINGS: SiteSettings = {
  isBuilt: unknown,
  rendersRawHtml: unknown,
  parsesBlockHtml: unknown,
  markdownExtensions: unknown,
  plugins: unknown,
  optionsOf: unknown,
  shortcode: unknown,
  shortcodeNames: unknown,
};

const WITHOUT_SITE = Object.values(GENERATORS).reduce(
  (all, { defaults }) => ({ ...all, ...defaults }),
  UNKNOWN_SETTINGS,
);

/** Joins the configuration with what the page's site, if it has one, says. */
export function createEnvironment(
  { targets: names, shortcodes = {} }: PageOptions,
  onDisk?: PageTreatment & { readonly generator: TargetName },
): PageEnvironment {
  const targets = (names ?? [onDisk?.generator ?? DEFAULT_TARGET]).map((name) =>
    name === onDisk?.generator && onDisk.traits ? toTarget(name, onDisk.traits) : TARGETS[name],
  );
  const runs = (templates: string): boolean => targets.some((target) => target.templates === templates);
  const settings = { ...WITHOUT_SITE, ...onDisk?.settings };
  const site: Site = {
    generator: onDisk?.generator,
    links: NO_LINKS,
    ...settings,
    shortcode: (name) =>
      Object.hasOwn(shortcodes, name)
        ? asDeclared(settings.shortcode(name), shortcodes[name])
        : settings.shortcode(name),
    shortcodeNames: () => settings.shortcodeNames()?.concat(Object.keys(shortcodes)),
  };
  return {
    targets,
    site,
    dialect: {
      ...PLAIN_DIALECT,
      shortcodes: runs('shortcodes') ? 'live' : 'guessed',
      templates: runs('liquid') ? 'liquid' : runs('shortcodes') ? 'none' : 'guessed',
      mkdocsBlocks: targets.some((target) => target.mkdocsBlocks),
      definitionLists: targets.some((target) => target.definitionLists),
      indentedCode: targets.some((target) => target.indentedCode),
      fencesOutlastHtml: targets.every((target) => target.htmlBlockEnd === 'closing-tag'),
      isMarkdownBody(name, form) {
        const body = name.endsWith('.inline') ? 'raw' : site.shortcode(name)?.body;
        return body === 'markdown' || (form === '%' && body !== 'raw');
      },
      ...onDisk?.dialect,
    },
  };
}

/** The user's word settles one question. The template still answers the others. */
function asDeclared(found: ShortcodeInfo | undefined, kind: ShortcodeKind | undefined): ShortcodeInfo {
  const { retired, ...info } = found ?? {};
  const known = retired ? {} : info;
  return kind === 'block' || kind === 'inline' ? { ...known, output: kind } : { ...known, body: kind };
}
