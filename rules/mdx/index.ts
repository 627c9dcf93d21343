import type { Rule } from '../../src/rule-api.js';
import validMdx from './valid-mdx.js';

export const MDX_RULES: Readonly<Record<string, Rule>> = {
  'valid-mdx': validMdx,
};
