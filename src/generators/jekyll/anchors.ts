import type { AnchorStyle } from '../../document/anchors/index.js';
import { booleanAt, stringAt, type Table } from '../../site/data.js';
import { SITE_STYLE, THEME_IDS } from '../../site/links/anchor-styles.js';

export const JEKYLL_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'kramdown-gfm',
  slugInHtml: 'kramdown',
  readings: ['typeset'],
  builtInIds: `${THEME_IDS}|markdown-toc(?:-.+)?`,
};

export function anchorStyleOf(config: Table, isConfigKnown: boolean): AnchorStyle {
  const style = JEKYLL_ANCHORS;
  const isKramdown = isConfigKnown && (stringAt(config, 'markdown') ?? 'kramdown').toLowerCase() === 'kramdown';
  const isCustom =
    stringAt(config, 'kramdown', 'auto_id_prefix') ?? booleanAt(config, 'kramdown', 'transliterated_header_ids');
  if (!isKramdown || isCustom) return { ...style, slug: 'unknown' };
  const isGfm = (stringAt(config, 'kramdown', 'input') ?? 'GFM').toLowerCase() === 'gfm';
  return isGfm ? style : { ...style, slug: 'kramdown', readings: ['source'] };
}
