import type { Rule } from '../../../src/rule-api.js';

export const INLINE_STYLE_RULES: Readonly<Record<string, Rule>> = {};
