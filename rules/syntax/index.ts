import type { Rule } from '../../src/rule-api.js';
import noBrokenCode from './no-broken-code.js';
import noBrokenEmphasis from './no-broken-emphasis.js';
import noMalformedLink from './no-malformed-link.js';
import noUndefinedReference from './no-undefined-reference.js';
import noAccidentalBlock from './no-accidental-block.js';
import noBrokenHeading from './no-broken-heading.js';
import noBrokenList from './no-broken-list.js';
import noBrokenTable from './no-broken-table.js';
import noUnsupportedSyntax from './no-unsupported-syntax.js';
import validFrontMatter from './valid-front-matter.js';

export const SYNTAX_RULES: Readonly<Record<string, Rule>> = {
  'no-broken-emphasis': noBrokenEmphasis,
  'no-malformed-link': noMalformedLink,
  'no-undefined-reference': noUndefinedReference,
  'no-broken-code': noBrokenCode,
  'no-accidental-block': noAccidentalBlock,
  'no-broken-heading': noBrokenHeading,
  'no-broken-list': noBrokenList,
  'no-broken-table': noBrokenTable,
  'no-unsupported-syntax': noUnsupportedSyntax,
  'valid-front-matter': validFrontMatter,
};
