import type { AnchorStyle } from '../../document/anchors/index.js';
import { SITE_STYLE } from '../../site/links/anchor-styles.js';

/** What the hosts of remark and MDX share. */
export const REMARK_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'github',
  attributes: false,
  laxHeadings: false,
  footnoteIds: '(?:user-content-)?fn(?:ref)?-.+|footnote-label',
};

const MARKDOWN_IMPORT = /^import\s[^'";]{0,200}['"]([^'"\r\n]+\.mdx?)['"]/gm;

/** What a page names in its imports of other pages. */
export function markdownImportsIn(text: string): string[] {
  return [...text.matchAll(MARKDOWN_IMPORT)].map(([, specifier = '']) => specifier);
}
