import { siteOpener, type Generator } from '../../site/generator.js';
import { MKDOCS_ANCHORS } from './anchors.js';
import { openMkdocsSite } from './site.js';
import { MKDOCS } from './traits.js';
import { MkdocsUrlRules } from './urls.js';

export const mkdocs: Generator = {
  traits: MKDOCS,
  anchorStyle: MKDOCS_ANCHORS,
  openSite: siteOpener(openMkdocsSite, MkdocsUrlRules),
};
