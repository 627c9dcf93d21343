import type { Rule } from '../../src/rule-api.js';
import noBrokenLink from './no-broken-link.js';
import noBrokenRef from './no-broken-ref.js';

export const LINK_RULES: Readonly<Record<string, Rule>> = {
  'no-broken-link': noBrokenLink,
  'no-broken-ref': noBrokenRef,
};
