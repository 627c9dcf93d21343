import { PLAIN_MDX } from '../../document/mdx/dialect.js';
import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { MDX } from './traits.js';

export const mdx: Generator = {
  traits: MDX,
  anchorStyle: ANY_STYLE,
  readsMdx: true,
  treatmentOf: () => ({ settings: {}, dialect: { mdx: PLAIN_MDX } }),
};
