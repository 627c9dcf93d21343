import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDX } from '../mdx/traits.js';

export const ASTRO: Traits = {
  ...COMMONMARK,
  label: 'Astro',
  titleFromLayout: true,
  repairsHtml: true,
  importsImages: true,
  hasMdxPages: true,
};

export const ASTRO_ON_MDX: Traits = { ...MDX, label: 'Astro' };
