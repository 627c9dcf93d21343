import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { COMMONMARK } from './traits.js';

export const commonmark: Generator = {
  traits: COMMONMARK,
  anchorStyle: ANY_STYLE,
  isConverter: true,
};
