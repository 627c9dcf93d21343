import type { Rule } from '../../src/rule-api.js';

export const HTML_RULES: Readonly<Record<string, Rule>> = {};
