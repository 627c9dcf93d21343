import type { Rule } from '../../src/rule-api.js';
import noAdjacentShortcodes from './no-adjacent-shortcodes.js';
import noReferenceAcrossShortcode from './no-reference-across-shortcode.js';
import noShortcodeInFrontMatter from './no-shortcode-in-front-matter.js';
import noUnbalancedShortcode from './no-unbalanced-shortcode.js';
import noUnknownShortcode from './no-unknown-shortcode.js';
import requireBlankLineAroundShortcode from './require-blank-line-around-shortcode.js';
import validShortcodeBody from './valid-shortcode-body.js';
import validShortcodeSyntax from './valid-shortcode-syntax.js';

export const SHORTCODE_RULES: Readonly<Record<string, Rule>> = {
  'no-adjacent-shortcodes': noAdjacentShortcodes,
  'no-reference-across-shortcode': noReferenceAcrossShortcode,
  'no-shortcode-in-front-matter': noShortcodeInFrontMatter,
  'no-unbalanced-shortcode': noUnbalancedShortcode,
  'no-unknown-shortcode': noUnknownShortcode,
  'require-blank-line-around-shortcode': requireBlankLineAroundShortcode,
  'valid-shortcode-body': validShortcodeBody,
  'valid-shortcode-syntax': validShortcodeSyntax,
};
