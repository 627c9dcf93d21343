import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { MDBOOK } from './traits.js';

export const mdbook: Generator = {
  traits: MDBOOK,
  anchorStyle: ANY_STYLE,
};
