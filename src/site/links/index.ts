import type { SiteLinks } from '../../engine/site-links.js';

/** The links of text that is no file on disk. */
export const NO_LINKS: SiteLinks = { resolveLink: () => undefined };
