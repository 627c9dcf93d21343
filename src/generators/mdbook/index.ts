import { basename } from 'node:path';
import { siteOpener, type Generator } from '../../site/generator.js';
import { MDBOOK_ANCHORS } from './anchors.js';
import { MDBOOK_DIALECT } from './dialect.js';
import { openMdbookSite } from './site.js';
import { MDBOOK, MDBOOK_SUMMARY } from './traits.js';
import { MdbookUrlRules } from './urls.js';

export const mdbook: Generator = {
  traits: MDBOOK,
  anchorStyle: MDBOOK_ANCHORS,
  openSite: siteOpener(openMdbookSite, MdbookUrlRules),
  treatmentOf: ({ path }) => ({
    settings: {},
    dialect: MDBOOK_DIALECT,
    ...(basename(path) === 'SUMMARY.md' && { traits: MDBOOK_SUMMARY }),
  }),
};
