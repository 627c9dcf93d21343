import type { Rule } from '../../src/rule-api.js';

export const LINK_RULES: Readonly<Record<string, Rule>> = {};
