import type { Rule } from '../src/rule-api.js';
import { COMMENT_RULES } from './comments/index.js';
import { HTML_RULES } from './html/index.js';
import { LINK_RULES } from './links/index.js';
import { SHORTCODE_RULES } from './shortcodes/index.js';
import { TEMPLATE_RULES } from './templates/index.js';

/** Every rule but the style rules, which load only when one is on. */
export const BUILT_IN_RULES: Readonly<Record<string, Rule>> = {
  ...HTML_RULES,
  ...COMMENT_RULES,
  ...SHORTCODE_RULES,
  ...TEMPLATE_RULES,
  ...LINK_RULES,
};
