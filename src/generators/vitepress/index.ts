import { siteOpener, type Generator } from '../../site/generator.js';
import { VITEPRESS_ANCHORS } from './anchors.js';
import { dialectOf } from './dialect.js';
import { openVitepressSite } from './site.js';
import { VITEPRESS } from './traits.js';
import { VitepressUrlRules } from './urls.js';

export const vitepress: Generator = {
  traits: VITEPRESS,
  anchorStyle: VITEPRESS_ANCHORS,
  claimsWholeFolder: true,
  openSite: siteOpener(openVitepressSite, VitepressUrlRules),
  treatmentOf: () => ({ settings: {}, dialect: dialectOf(undefined, false) }),
};
