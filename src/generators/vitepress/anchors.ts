import type { AnchorStyle } from '../../document/anchors/index.js';
import { SITE_STYLE, THEME_IDS } from '../../site/links/anchor-styles.js';

export const VITEPRESS_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'vitepress',
  // An entity stays as it is written.
  readings: ['source', 'withoutEmoji'],
  laxHeadings: false,
  footnoteIds: 'fn(?:ref)?\\d+(?::\\d+)?|footnote.*',
  builtInIds: `${THEME_IDS}|app|VP.+`,
  plainComponents: 'Badge|ClientOnly',
};
