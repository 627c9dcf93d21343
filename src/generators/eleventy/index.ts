import { siteOpener, type Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { openEleventySite } from './site.js';
import { ELEVENTY } from './traits.js';
import { EleventyUrlRules } from './urls.js';

export const eleventy: Generator = {
  traits: ELEVENTY,
  anchorStyle: ANY_STYLE,
  openSite: siteOpener(openEleventySite, EleventyUrlRules),
};
