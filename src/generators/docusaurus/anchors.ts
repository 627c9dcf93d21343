import { dirname, join } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import { THEME_IDS } from '../../site/links/anchor-styles.js';
import { REMARK_ANCHORS } from '../mdx/anchors.js';

export const DOCUSAURUS_ANCHORS: AnchorStyle = {
  ...REMARK_ANCHORS,
  attributes: true,
  idsInComments: true,
  titleLacksId: true,
  builtInIds: `${THEME_IDS}|__.+`,
  plainComponents: 'Tabs|TabItem|Admonition|Details|CodeBlock|Link|Head|ThemedImage|DocCardList|TOCInline|Heading',
};

export function importedFile(specifier: string, importer: string, root: string): string | undefined {
  if (specifier.startsWith('.')) return join(dirname(importer), specifier);
  return /^(?:@site)?\//.test(specifier) ? join(root, specifier.replace('@site', '')) : undefined;
}
