import type { AnchorStyle } from '../../document/anchors/index.js';
import { SITE_STYLE, THEME_IDS } from '../../site/links/anchor-styles.js';

export const MDBOOK_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'mdbook',
  readings: ['typeset'],
  terms: true,
  laxHeadings: false,
  footnoteIds: '(?:footnote|fr)-.+',
  builtInIds: `${THEME_IDS}|mdbook-.+`,
};
