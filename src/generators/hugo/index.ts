import { siteOpener, type Generator } from '../../site/generator.js';
import { HUGO_ANCHORS } from './anchors.js';
import { BUILT_IN_SHORTCODES } from './shortcodes/built-ins.js';
import { openHugoSite } from './site.js';
import { HUGO } from './traits.js';
import { HugoUrlRules } from './urls.js';

export const hugo: Generator = {
  traits: HUGO,
  anchorStyle: HUGO_ANCHORS,
  openSite: siteOpener(openHugoSite, HugoUrlRules),
  defaults: { shortcode: (name) => BUILT_IN_SHORTCODES.get(name) },
};
