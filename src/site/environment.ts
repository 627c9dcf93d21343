import { UNKNOWN_CONTAINERS, type Dialect } from '../document/dialect.js';
import type { PageEnvironment } from '../engine/settings.js';
import type { Publisher, RepositoryTools, ShortcodeInfo, Site, SiteSettings } from '../engine/site.js';
import { toTarget, type Target, type TargetName, type Traits } from '../engine/target.js';
import { DEFAULT_MDX_TARGET, DEFAULT_TARGET, GENERATORS, TARGETS, UNKNOWN_ENGINE } from '../generators/index.js';
import type { DiskSite } from './detect.js';
import { NO_LINKS } from './links/index.js';
import { isMdxFile, type PageFile } from './page-file.js';
import { NOTHING_POINTS_ELSEWHERE, configuredPublisher } from './publisher/answers.js';

type ShortcodeKind = 'block' | 'inline' | 'raw' | 'markdown';

/** What the configuration says about a page. */
export interface PageOptions {
  /** Undefined to detect them. */
  readonly targets?: readonly TargetName[] | undefined;
  /** The file or folder by which the user reached the page. Test data is linted only when it is named. */
  readonly namedPath?: string | undefined;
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

const NO_TOOLS: RepositoryTools = { rootConfigQuotes: () => false, formatterQuote: unknown };
const NO_FILE: PageFile = { path: '', text: unknown };

const targetsByTraits = new WeakMap<Traits, Target>();

/** The pages of a site mostly share their traits, and so can share a target. */
function targetWith(name: TargetName, traits: Traits): Target {
  const known = targetsByTraits.get(traits);
  const target = known?.name === name ? known : toTarget(name, traits);
  targetsByTraits.set(traits, target);
  return target;
}

/** What the disk says about a page. */
export interface Placement {
  readonly file: PageFile;
  readonly publisher: Publisher;
  readonly site: DiskSite | undefined;
}

/** The environment of a text that has no place on disk. */
export function standaloneEnvironment(options: PageOptions): PageEnvironment {
  const publisher = options.targets ? configuredPublisher(options.targets) : NOTHING_POINTS_ELSEWHERE;
  return createEnvironment(options, { file: NO_FILE, publisher, site: undefined });
}

/** Joins the configuration with what the page's site, if it has one, says. */
export function createEnvironment(
  { targets: configured, shortcodes = {} }: PageOptions,
  { file, publisher, site: onDisk }: Placement,
): PageEnvironment {
  const fallback = isMdxFile(file) ? DEFAULT_MDX_TARGET : publisher.kind === 'unknown' ? undefined : DEFAULT_TARGET;
  const names = configured ?? [onDisk?.generator ?? fallback ?? []].flat();
  const treatments = names.map((name) =>
    name === onDisk?.generator ? onDisk.site.treatmentOf(file) : GENERATORS[name].treatmentOf?.(file),
  );
  const named = names.map((name, at) =>
    treatments[at]?.traits ? targetWith(name, treatments[at].traits) : TARGETS[name],
  );
  const targets = named.length > 0 ? named : [UNKNOWN_ENGINE];
  const runs = (templates: string): boolean => targets.some((target) => target.templates === templates);
  const settings = { ...WITHOUT_SITE };
  for (const treatment of treatments) Object.assign(settings, treatment?.settings);
  const site: Site = {
    publisher,
    generator: onDisk?.generator,
    links: NO_LINKS,
    ...NO_TOOLS,
    ...settings,
    shortcode: (name) =>
      Object.hasOwn(shortcodes, name)
        ? asDeclared(settings.shortcode(name), shortcodes[name])
        : settings.shortcode(name),
    shortcodeNames: () => settings.shortcodeNames()?.concat(Object.keys(shortcodes)),
  };
  const dialect: Dialect = {
    bracketMath: false,
    shortcodes: runs('shortcodes') ? 'live' : 'guessed',
    templates: runs('liquid') ? 'liquid' : runs('shortcodes') ? 'none' : 'guessed',
    mkdocsBlocks: targets.some((target) => target.mkdocsBlocks),
    definitionLists: targets.some((target) => target.definitionLists),
    indentedCode: targets.some((target) => target.indentedCode),
    fencesOutlastHtml: targets.every((target) => target.htmlBlockEnd === 'closing-tag'),
    frontMatterEndsWithPage: targets.every((target) => target.frontMatter.endsWithPage),
    frontMatterClosesLoosely: targets.every((target) => target.isStandIn || target.frontMatter.closesLoosely),
    containers: named.length === 0 ? UNKNOWN_CONTAINERS : undefined,
    isMarkdownBody(name, form) {
      const body = name.endsWith('.inline') ? 'raw' : site.shortcode(name)?.body;
      return body === 'markdown' || (form === '%' && body !== 'raw');
    },
  };
  for (const treatment of treatments) Object.assign(dialect, treatment?.dialect);
  return { targets, site, dialect };
}

/** The user's word settles one question. The template still answers the others. */
function asDeclared(found: ShortcodeInfo | undefined, kind: ShortcodeKind | undefined): ShortcodeInfo {
  const { retired, ...info } = found ?? {};
  const known = retired ? {} : info;
  return kind === 'block' || kind === 'inline' ? { ...known, output: kind } : { ...known, body: kind };
}
