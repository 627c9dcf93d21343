import type { AnchorStyle } from '../../document/anchors/index.js';
import { SITE_STYLE } from '../../site/links/anchor-styles.js';

export const PANDOC_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'pandoc',
  readings: ['typeset'],
  footnoteIds: 'fn(?:ref)?\\d+|footnotes',
  builtInIds: 'TOC|toc-.+|refs|ref-.+|cb\\d+(?:-\\d+)?|title-block-header',
};
