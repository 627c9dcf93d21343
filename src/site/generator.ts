import type { AnchorStyle } from '../document/anchors/index.js';
import type { Dialect } from '../document/dialect.js';
import type { SiteSettings } from '../engine/site.js';
import type { Traits } from '../engine/target.js';
import type { ConfigReader } from './config-reader.js';
import type { Files } from './links/files.js';
import type { LinkModel } from './links/link-model.js';
import type { UrlRules } from './links/url-rules.js';
import type { PageFile } from './page-file.js';

/** All that mdproof knows of one engine. `docs/contributing.md` shows how to add one. */
export interface Generator {
  readonly traits: Traits;
  /** How it gives IDs with its default settings. */
  readonly anchorStyle: AnchorStyle;
  /** Opens the site whose configuration lies in a folder, if there is one. */
  readonly openSite?: SiteOpener;
  /** It can publish `.mdx` files. */
  readonly readsMdx?: boolean;
  /** How it treats a file with its default settings, for a target that is named where there is no site. */
  readonly treatmentOf?: (file: PageFile) => PageTreatment;
  /** It publishes nearly all that lies below its configuration, so any other site there is asked first. */
  readonly claimsWholeFolder?: boolean;
  /** It turns one file into another, and leaves addresses as they are. */
  readonly isConverter?: boolean;
  /** Where the links of a file lead when it has no site, if more is known of that than `LooseFiles` assumes. */
  readonly linksOutsideSite?: (files: Files) => LinkModel;
  /** What its syntax means wherever it turns up, with no site on disk. */
  readonly defaults?: Partial<SiteSettings>;
}

/** How one site treats one file. What is left out is as the generator's defaults have it, or unknown. */
export interface PageTreatment {
  readonly settings: Partial<SiteSettings>;
  readonly dialect?: Partial<Dialect>;
  /** In place of the generator's usual ones, when the site's settings change them. */
  readonly traits?: Traits;
  /** The absolute folder that `@` stands for in the path of an include. */
  readonly includeRoot?: string;
  /** What stands for that folder, where it is not `@`. */
  readonly includeAlias?: string;
  /** The shortcodes that are known to work here, by name, each with its templates. A built-in one has none. */
  readonly shortcodeTemplates?: () => ReadonlyMap<string, readonly string[]>;
}

/** A site on disk, with its configuration read. */
export interface GeneratedSite {
  /** The folder that holds the configuration. */
  readonly root: string;
  /** False when a configuration file could not be read. The other fields then hold defaults. */
  readonly isConfigKnown: boolean;
  /** Whether the generator renders this file, at least in a preview. */
  hasPage(file: PageFile): boolean;
  /** For a file that lies among the pages though no build reads it, such as a translation of a page that is gone. */
  whyLeftOut?(file: PageFile): string | undefined;
  treatmentOf(file: PageFile): PageTreatment;
}

export interface OpenSite {
  readonly site: GeneratedSite;
  /** Left out when nothing is known of the site's URLs. */
  readonly urlRules?: (files: Files) => UrlRules;
}

export type SiteOpener = (folder: string, reader: ConfigReader) => Promise<OpenSite | undefined>;

/** Joins how a generator reads its site with how it gives that site's pages their URLs. */
export function siteOpener<Site extends GeneratedSite>(
  open: (folder: string, reader: ConfigReader) => Promise<Site | undefined>,
  Rules: new (site: Site, files: Files) => UrlRules,
): SiteOpener {
  return async (folder, reader) => {
    const site = await open(folder, reader);
    return site && { site, urlRules: (files) => new Rules(site, files) };
  };
}
