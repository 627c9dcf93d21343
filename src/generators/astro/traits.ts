import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';
import { MDX } from '../mdx/traits.js';
import { ASTRO_BLOCKS } from './blocks.js';

export const ASTRO: Traits = {
  ...COMMONMARK,
  ...ASTRO_BLOCKS,
  label: 'Astro',
  titleFromLayout: true,
  fenceOptions: true,
  repairsHtml: true,
  importsImages: true,
  hasMdxPages: true,
};

export const ASTRO_ON_MDX: Traits = { ...MDX, label: 'Astro', frontMatter: ASTRO.frontMatter, isAlwaysExtended: false };

/** Starlight's schema fails the build for a page with no title. */
export function inStarlight(traits: Traits): Traits {
  return { ...traits, frontMatter: { ...traits.frontMatter, required: ['title'] } };
}
