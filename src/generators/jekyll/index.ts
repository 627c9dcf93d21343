import { siteOpener, type Generator } from '../../site/generator.js';
import { JEKYLL_ANCHORS } from './anchors.js';
import { openJekyllSite } from './site.js';
import { JEKYLL } from './traits.js';
import { JekyllUrlRules } from './urls.js';

export const jekyll: Generator = {
  traits: JEKYLL,
  anchorStyle: JEKYLL_ANCHORS,
  openSite: siteOpener(openJekyllSite, JekyllUrlRules),
  claimsWholeFolder: true,
};
