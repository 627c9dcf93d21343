import { PLAIN_MDX } from '../../document/mdx/dialect.js';
import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { DOCUSAURUS } from './traits.js';

export const docusaurus: Generator = {
  traits: DOCUSAURUS,
  anchorStyle: ANY_STYLE,
  readsMdx: true,
  treatmentOf: () => ({
    settings: {},
    dialect: {
      mdx: {
        ...PLAIN_MDX,
        htmlComments: true,
        headingIds: true,
        liveCodeBlocks: true,
        directives: true,
        globals: undefined,
      },
    },
  }),
};
