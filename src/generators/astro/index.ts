import { PLAIN_MDX } from '../../document/mdx/dialect.js';
import type { Generator } from '../../site/generator.js';
import { ANY_STYLE } from '../../site/links/anchor-styles.js';
import { isMdxFile } from '../../site/page-file.js';
import { ASTRO, ASTRO_ON_MDX } from './traits.js';

export const astro: Generator = {
  traits: ASTRO,
  anchorStyle: ANY_STYLE,
  readsMdx: true,
  treatmentOf: (file) =>
    isMdxFile(file)
      ? { settings: {}, traits: ASTRO_ON_MDX, dialect: { mdx: { ...PLAIN_MDX, react: false } } }
      : { settings: {} },
};
