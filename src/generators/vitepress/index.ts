import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { VITEPRESS } from './traits.js';

export const vitepress: Generator = {
  traits: VITEPRESS,
  anchorStyle: ANY_STYLE,
};
