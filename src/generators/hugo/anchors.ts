import type { AnchorStyle } from '../../document/anchors/index.js';
import { booleanAt, stringAt, tableAt, type Table } from '../../site/data.js';
import { SITE_STYLE, THEME_IDS } from '../../site/links/anchor-styles.js';

export const HUGO_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'hugo',
  readings: ['source', 'typeset', 'withoutEmoji', 'withAltText'],
  laxHeadings: false,
  builtInIds: `${THEME_IDS}|TableOfContents|hl-\\d+-\\d+`,
};

const SLUGS = new Map<string, AnchorStyle['slug']>([
  ['github', 'hugo'],
  ['github-ascii', 'hugo-ascii'],
  ['blackfriday', 'blackfriday'],
]);

export function anchorStyleOf(markup: Table | undefined, isConfigKnown: boolean): AnchorStyle {
  const parser = tableAt(markup, 'goldmark', 'parser');
  const type = stringAt(parser, 'autoidtype') ?? stringAt(parser, 'autoheadingidtype') ?? 'github';
  const isGoldmark = markup && (stringAt(markup, 'defaultmarkdownhandler') ?? 'goldmark') === 'goldmark';
  return {
    ...HUGO_ANCHORS,
    slug: (isGoldmark ? SLUGS.get(type) : undefined) ?? 'unknown',
    terms: booleanAt(parser, 'autodefinitiontermid') ?? !isConfigKnown,
  };
}
