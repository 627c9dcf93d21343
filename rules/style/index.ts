import type { Rule } from '../../src/rule-api.js';
import { BLOCK_STYLE_RULES } from './blocks/index.js';
import { INLINE_STYLE_RULES } from './inline/index.js';

const numberOf = (rule: Rule): number => Number(rule.meta?.aliases?.[0]?.slice('MD'.length));

/** The rules of the `markdownlint` preset, by name, in the order of their numbers. */
export const STYLE_RULES: Readonly<Record<string, Rule>> = Object.fromEntries(
  Object.entries({ ...BLOCK_STYLE_RULES, ...INLINE_STYLE_RULES }).sort(([, a], [, b]) => numberOf(a) - numberOf(b)),
);
