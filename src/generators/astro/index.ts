import { siteOpener, type Generator } from '../../site/generator.js';
import { isMdxFile } from '../../site/page-file.js';
import { ASTRO_ANCHORS } from './anchors.js';
import { ASIDES, ASTRO_MDX } from './dialect.js';
import { openAstroSite } from './site.js';
import { ASTRO, ASTRO_ON_MDX } from './traits.js';
import { AstroUrlRules } from './urls.js';

export const astro: Generator = {
  traits: ASTRO,
  anchorStyle: ASTRO_ANCHORS,
  readsMdx: true,
  openSite: siteOpener(openAstroSite, AstroUrlRules),
  treatmentOf: (file) =>
    isMdxFile(file)
      ? { settings: {}, dialect: { containers: ASIDES, mdx: ASTRO_MDX }, traits: ASTRO_ON_MDX }
      : { settings: {}, dialect: { containers: ASIDES } },
};
