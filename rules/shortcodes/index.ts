import type { Rule } from '../../src/rule-api.js';
import noAdjacentShortcodes from './no-adjacent-shortcodes.js';

export const SHORTCODE_RULES: Readonly<Record<string, Rule>> = {
  'no-adjacent-shortcodes': noAdjacentShortcodes,
};
