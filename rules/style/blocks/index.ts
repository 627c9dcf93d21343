import type { Rule } from '../../../src/rule-api.js';
import hrStyle from './hr-style.js';

export const BLOCK_STYLE_RULES: Readonly<Record<string, Rule>> = {
  'hr-style': hrStyle,
};
