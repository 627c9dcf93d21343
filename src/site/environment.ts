import { PLAIN_DIALECT } from '../document/dialect.js';
import type { PageEnvironment } from '../engine/settings.js';
import type { Site, SiteSettings } from '../engine/site.js';
import { TARGETS, type TargetName } from '../engine/targets/index.js';
import type { PageTreatment } from './generator.js';
import { NO_LINKS } from './links/index.js';

/** What the configuration says about a page. */
export interface PageOptions {
  /** Undefined to detect them. */
  readonly targets?: readonly TargetName[] | undefined;
  /** `settings.shortcodes`. */
  readonly shortcodes?: Readonly<Record<string, 'block' | 'inline' | 'raw' | 'markdown'>> | undefined;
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
};

/** Joins the configuration with what the page's site, if it has one, says. */
export function createEnvironment(
  { targets: names, shortcodes = {} }: PageOptions,
  onDisk?: PageTreatment & { readonly generator: TargetName },
): PageEnvironment {
  const targets = (names ?? [onDisk?.generator ?? 'github']).map((name) =>
    name === onDisk?.target?.name ? onDisk.target : TARGETS[name],
  );
  const runs = (templates: string): boolean => targets.some((target) => target.templates === templates);
  const declared = (name: string): string | undefined =>
    Object.hasOwn(shortcodes, name) ? shortcodes[name] : undefined;
  const site: Site = {
    generator: onDisk?.generator,
    links: NO_LINKS,
    ...UNKNOWN_SETTINGS,
    ...onDisk?.settings,
    shortcode(name) {
      const kind = declared(name);
      if (kind === 'block' || kind === 'inline') return { output: kind };
      return kind === 'raw' || kind === 'markdown' ? { body: kind } : undefined;
    },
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
      isMarkdownBody: (name, form) => declared(name) === 'markdown' || (form === '%' && declared(name) !== 'raw'),
      ...onDisk?.dialect,
    },
  };
}
