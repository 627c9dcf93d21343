import type { Rule } from '../engine/rule.js';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The user's options over the rule's defaults. Objects merge key by key; anything else replaces. */
export function withDefaults(rule: Rule, options: readonly unknown[]): unknown[] {
  const defaults = rule.meta?.defaultOptions ?? [];
  return Array.from({ length: Math.max(defaults.length, options.length) }, (_, at) => merge(defaults[at], options[at]));
}

function merge(base: unknown, override: unknown): unknown {
  if (!isRecord(base) || !isRecord(override)) return override === undefined ? base : override;
  const keys = new Set([...Object.keys(base), ...Object.keys(override)]);
  return Object.fromEntries([...keys].map((key) => [key, merge(base[key], override[key])]));
}
