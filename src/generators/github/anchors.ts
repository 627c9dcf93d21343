import type { AnchorStyle } from '../../document/anchors/index.js';
import { SITE_STYLE } from '../../site/links/anchor-styles.js';

export const GITHUB_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'github',
  attributes: false,
  ignoresCase: true,
  laxHeadings: false,
  hasLayout: false,
  footnoteIds: 'fn(?:ref)?-.+|footnote-label',
  builtInIds: 'readme|.+-ov-file|start-of-content|l\\d+(?:c\\d+)?(?:-l?\\d+(?:c\\d+)?)?|gh-.+-mode-only',
};
