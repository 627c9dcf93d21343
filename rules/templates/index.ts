import type { Rule } from '../../src/rule-api.js';

export const TEMPLATE_RULES: Readonly<Record<string, Rule>> = {};
