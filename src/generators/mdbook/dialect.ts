import type { Dialect } from '../../document/dialect.js';

export const MDBOOK_DIALECT: Partial<Dialect> = {
  bracesAsAttributes: 'headings',
  includes: 'braces',
  templates: 'none',
};
