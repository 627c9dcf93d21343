import type { AnchorStyle } from '../../document/anchors/index.js';

export const THEME_IDS =
  'content|main|main-content|page-content|comments|disqus_thread|header|footer|search|toc|page-top';

/** What most generated sites share. */
export const SITE_STYLE = {
  separator: '-',
  counter: '-',
  readings: [],
  attributes: true,
  terms: false,
  ignoresCase: false,
  laxHeadings: true,
  hasLayout: true,
  footnoteIds: 'fn(?:ref\\d*)?:.+|footnotes',
  builtInIds: THEME_IDS,
} as const;

/** For an engine that makes no IDs by itself, and for a tool that mdproof does not know: a plugin or a host does. */
export const ANY_STYLE: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'unknown',
  terms: true,
  footnoteIds: '(?:fn|footnote).*',
  includes: '<!--\\s*@?include|import |<[A-Z]|(?:```+|:::+) ?\\{|:::[ \\t]+\\w+\\.|!include|\\[!INCLUDE|-+8<-',
};

/** For a page whose own text does not decide its IDs, or whose publisher is unknown. */
export const OPEN_STYLE: AnchorStyle = { ...ANY_STYLE, isOpen: true };
