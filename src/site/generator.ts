import type { Dialect } from '../document/dialect.js';
import type { SiteSettings } from '../engine/site.js';
import type { Target } from '../engine/targets/index.js';

/** A file that may be a page. Its text is read only when it is asked for, and is undefined for a missing file. */
export interface PageFile {
  readonly path: string;
  readonly text: () => string | undefined;
}

/** How one site treats one file. What is left out is as the generator's defaults have it, or unknown. */
export interface PageTreatment {
  readonly settings: Partial<SiteSettings>;
  readonly dialect?: Partial<Dialect>;
  /** In place of the generator's usual target, when the site has changed its traits. */
  readonly target?: Target;
}

/** A site on disk, with its configuration read. */
export interface GeneratedSite {
  /** The folder that holds the configuration. */
  readonly root: string;
  /** False when a configuration file could not be read. The other fields then hold defaults. */
  readonly isConfigKnown: boolean;
  /** Whether the generator renders this file, at least in a preview. */
  hasPage(file: PageFile): boolean;
  treatmentOf(file: PageFile): PageTreatment;
}
