import { PLAIN_MDX } from '../../document/mdx/dialect.js';
import type { Generator } from '../../site/generator.js';
import { OPEN_STYLE } from '../../site/links/anchor-styles.js';
import { openMdxHost } from './hosts.js';
import { MDX } from './traits.js';

export const mdx: Generator = {
  traits: MDX,
  anchorStyle: OPEN_STYLE,
  readsMdx: true,
  claimsWholeFolder: true,
  openSite: openMdxHost,
  treatmentOf: () => ({ settings: {}, dialect: { mdx: PLAIN_MDX } }),
};
