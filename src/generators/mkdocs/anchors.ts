import type { AnchorStyle } from '../../document/anchors/index.js';
import { stringAt, tableAt, valueAt, type Table } from '../../site/data.js';
import { SITE_STYLE, THEME_IDS } from '../../site/links/anchor-styles.js';

export const MKDOCS_ANCHORS: AnchorStyle = {
  ...SITE_STYLE,
  slug: 'python',
  counter: '_',
  readings: ['typeset', 'withoutEmoji'],
  builtInIds: `${THEME_IDS}|__.+|tag:.+`,
  includes: '-+8<-|:::[ \\t]*\\S|\\{!|\\[TAGS\\]|<!-- material/tags|!!\\w|<swagger-ui|\\[OAD\\(',
};

export function anchorStyleOf(extensions: ReadonlyMap<string, Table> | undefined): AnchorStyle {
  const toc = extensions?.get('toc');
  return {
    ...MKDOCS_ANCHORS,
    slug: toc ? slugOf(toc) : 'unknown',
    separator: stringAt(toc, 'separator') ?? '-',
    attributes: extensions?.has('attr_list') ?? true,
  };
}

function slugOf(toc: Table): AnchorStyle['slug'] {
  const setting = valueAt(toc, 'slugify');
  if (setting === undefined) return 'python';
  const name = stringAt(setting) ?? stringAt(setting, '!!') ?? stringAt(setting, 'object') ?? '';
  if (name.endsWith('toc.slugify')) return 'python';
  if (name.endsWith('toc.slugify_unicode')) return 'python-unicode';
  if (name.endsWith('slugs.uslugify')) return 'pymdownx-lower';
  const options = tableAt(setting, 'kwds');
  if (!name.endsWith('slugs.slugify') || Object.keys(options).some((key) => key !== 'case')) return 'unknown';
  const letterCase = stringAt(options, 'case') ?? 'none';
  return letterCase === 'lower' ? 'pymdownx-lower' : letterCase === 'none' ? 'pymdownx-cased' : 'unknown';
}
