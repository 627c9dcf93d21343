import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { CLASSIC } from './traits.js';

export const classic: Generator = {
  traits: CLASSIC,
  anchorStyle: ANY_STYLE,
  isConverter: true,
};
