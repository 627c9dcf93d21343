import { siteOpener, type Generator } from '../../site/generator.js';
import { DOCUSAURUS_ANCHORS } from './anchors.js';
import { DOCUSAURUS_CONTAINERS, DOCUSAURUS_MDX, isMdx } from './dialect.js';
import { openDocusaurusSite } from './site.js';
import { DOCUSAURUS, DOCUSAURUS_ON_COMMONMARK } from './traits.js';
import { DocusaurusUrlRules } from './urls.js';

export const docusaurus: Generator = {
  traits: DOCUSAURUS,
  anchorStyle: DOCUSAURUS_ANCHORS,
  readsMdx: true,
  openSite: siteOpener(openDocusaurusSite, DocusaurusUrlRules),
  treatmentOf: (file) =>
    isMdx(file)
      ? { settings: {}, dialect: { containers: DOCUSAURUS_CONTAINERS, mdx: DOCUSAURUS_MDX } }
      : { settings: {}, dialect: { containers: DOCUSAURUS_CONTAINERS }, traits: DOCUSAURUS_ON_COMMONMARK },
};
