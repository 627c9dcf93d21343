import type { AnchorStyle } from '../../document/anchors/index.js';
import type { TraitTable } from '../../engine/targets/names.js';

const THEME_IDS = 'content|main|main-content|page-content|comments|disqus_thread|header|footer|search|toc|page-top';

const SITE = {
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
  ...SITE,
  slug: 'unknown',
  terms: true,
  footnoteIds: '(?:fn|footnote).*',
  includes: '<!--\\s*@?include|import |<[A-Z]|(?:```+|:::+) ?\\{|:::[ \\t]+\\w+\\.|!include|\\[!INCLUDE|-+8<-',
};

/** How each engine gives IDs with its default settings. */
export const ANCHOR_STYLES: TraitTable<AnchorStyle> = {
  github: {
    ...SITE,
    slug: 'github',
    attributes: false,
    ignoresCase: true,
    laxHeadings: false,
    hasLayout: false,
    footnoteIds: 'fn(?:ref)?-.+|footnote-label',
    builtInIds: 'readme|.+-ov-file|start-of-content|l\\d+(?:c\\d+)?(?:-l?\\d+(?:c\\d+)?)?|gh-.+-mode-only',
  },
  commonmark: ANY_STYLE,
  hugo: {
    ...SITE,
    slug: 'hugo',
    readings: ['source', 'typeset', 'withoutEmoji'],
    laxHeadings: false,
    builtInIds: `${THEME_IDS}|TableOfContents|hl-\\d+-\\d+`,
  },
  jekyll: {
    ...SITE,
    slug: 'kramdown-gfm',
    slugInHtml: 'kramdown',
    readings: ['typeset'],
    builtInIds: `${THEME_IDS}|markdown-toc(?:-.+)?`,
  },
  mkdocs: {
    ...SITE,
    slug: 'python',
    counter: '_',
    readings: ['typeset', 'withoutEmoji'],
    builtInIds: `${THEME_IDS}|__.+|tag:.+`,
    includes: '-+8<-|:::[ \\t]*\\S|\\{!|\\[TAGS\\]|<!-- material/tags|!!\\w|<swagger-ui|\\[OAD\\(',
  },
  eleventy: ANY_STYLE,
  pandoc: {
    ...SITE,
    slug: 'pandoc',
    readings: ['typeset'],
    footnoteIds: 'fn(?:ref)?\\d+|footnotes',
    builtInIds: 'TOC|toc-.+|refs|ref-.+|cb\\d+(?:-\\d+)?|title-block-header',
  },
  classic: ANY_STYLE,
};
