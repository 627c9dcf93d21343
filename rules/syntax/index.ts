import type { Rule } from '../../src/rule-api.js';
import noBrokenHeading from './no-broken-heading.js';

export const SYNTAX_RULES: Readonly<Record<string, Rule>> = {
  'no-broken-heading': noBrokenHeading,
};
