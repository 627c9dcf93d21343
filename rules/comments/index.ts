import type { Rule } from '../../src/rule-api.js';

export const COMMENT_RULES: Readonly<Record<string, Rule>> = {};
