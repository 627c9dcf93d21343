import type { Traits } from '../../engine/target.js';
import { BEFORE_COMMONMARK, COMMONMARK } from '../commonmark/traits.js';
import { modeAmong, names } from '../tag-names.js';
import { JEKYLL_BLOCKS } from './blocks.js';
import { JEKYLL_INLINE } from './inline.js';

const INLINE = names(`
  a abbr acronym b bdo big br button cite code del dfn em i img input ins kbd label mark option q rb rbc rp rt rtc ruby
  samp select small span strong sub sup tt u var`);
const HOLDS_BLOCKS = names(`
  address applet article aside blockquote body dd details div dl fieldset figcaption figure footer form header hgroup
  iframe li main map menu nav noscript object section summary td`);
const HOLDS_SPANS = names(`
  a abbr acronym b bdo big button caption cite del dfn dt em h1 h2 h3 h4 h5 h6 i ins label legend optgroup p q rb rbc
  rp rt rtc ruby select small span strong sub sup th tt`);

const NEVER_INLINE = names(`
  address applet article aside blockquote body caption col colgroup dd div dl dt fieldset figcaption footer form h1 h2
  h3 h4 h5 h6 head header hgroup hr html iframe legend li main map menu nav ol optgroup p pre section summary table
  tbody td tfoot th thead tr ul`);

export const JEKYLL: Traits = {
  ...BEFORE_COMMONMARK,
  ...JEKYLL_BLOCKS,
  ...JEKYLL_INLINE,
  label: 'Jekyll',
  templates: 'liquid',
  liquid: 'ruby',
  definitionLists: true,
  keepsFenceIndent: true,
  lazyListItems: true,
  markdownInHtml: 'attribute',
  keepsRaw: (name) => !INLINE.has(name),
  keepsRawInline: (name) => [HOLDS_BLOCKS, HOLDS_SPANS, NEVER_INLINE].every((set) => !set.has(name)),
  escapedInline: NEVER_INLINE,
  markdownAttribute: {
    defaultMode: modeAmong(HOLDS_BLOCKS, HOLDS_SPANS),
    onEveryAncestor: false,
    bare: false,
    mustLeadLine: 'closing',
  },
  rebuildsHtml: true,
  tagSyntax: 'quoted',
  needsBlankLineBesideHtml: ['table'],
  kramdownComments: true,
  quotesShowLinkComments: true,
  underlinesLinkComments: true,
};

/** With `markdown: CommonMark` in place of kramdown. */
export const JEKYLL_ON_COMMONMARK: Traits = { ...COMMONMARK, label: JEKYLL.label, templates: JEKYLL.templates };
