import type { Severity } from '../../engine/messages.js';
import type { JsonSchema, Rule } from '../../engine/rule.js';
import { isRecord } from '../rule-options.js';
import { type NoteUnsupported, type Settings } from './read.js';
import { findRuleIds, type StyleRules } from './rule-names.js';

/** A rule that is off keeps a severity and options, because a comment can turn it on. */
export interface RuleSetting {
  readonly enabled: boolean;
  readonly severity: Severity;
  readonly options: readonly unknown[];
}

/** Keys that old configurations still hold and that markdownlint 0.40 passes over too. */
const INERT_KEY = /^(?:\$schema|_?comments?|\/\/.*|default|md002|md006|first-head(?:er|ing)-h1|ul-start-left)$/i;

/** Evaluates a markdownlint `config` object: `default` first, then each key in order, the last one winning. */
export function evaluateConfig(config: Settings, rules: StyleRules, note: NoteUnsupported): Map<string, RuleSetting> {
  const [, fallback = true] = Object.entries(config).find(([key]) => key.toLowerCase() === 'default') ?? [];
  const initial: RuleSetting = { enabled: Boolean(fallback), severity: severityOf(fallback), options: [] };
  const settings = new Map(Object.keys(rules).map((id) => [id, initial]));
  for (const [key, value] of Object.entries(config)) {
    const ids = findRuleIds(rules, key);
    if (ids.length === 0 && value && !INERT_KEY.test(key)) note(`the rule "${key}"`);
    // A tag's options are meant for some of its rules only.
    const noteOption: NoteUnsupported = (option) => {
      if (ids.length === 1) note(`${key}.${option}`);
    };
    for (const id of ids) settings.set(id, settingOf(value, rules[id] as Rule, noteOption));
  }
  return settings;
}

function severityOf(value: unknown): Severity {
  return value === 'warning' ? 1 : 2;
}

function settingOf(value: unknown, rule: Rule, note: NoteUnsupported): RuleSetting {
  if (!isRecord(value)) return { enabled: Boolean(value), severity: severityOf(value), options: [] };
  const { enabled = true, severity, ...given } = value;
  const schemas = rule.meta?.schema?.[0]?.properties ?? {};
  const options: Record<string, unknown> = {};
  for (const [name, raw] of Object.entries(given)) {
    const schema = Object.hasOwn(schemas, name) ? schemas[name] : undefined;
    const option = schema && coerce(raw, schema);
    if (option !== undefined) options[name] = option;
    else if (raw !== null) note(schema ? `${name}: ${JSON.stringify(raw)}` : name);
  }
  const hasOptions = Object.keys(options).length > 0;
  return { enabled: Boolean(enabled), severity: severityOf(severity), options: hasOptions ? [options] : [] };
}

/** markdownlint checks no option, and INI has only strings. Undefined means that the value cannot be used. */
function coerce(value: unknown, schema: JsonSchema): unknown {
  if (schema.enum) return schema.enum.includes(value) ? value : undefined;
  const types = [schema.type ?? []].flat();
  if (Array.isArray(value) && types.includes('array')) {
    return value.map((item) => coerce(item, schema.items ?? {})).filter((item) => item !== undefined);
  }
  if (isScalar(value) && (types.includes('integer') || types.includes('number'))) {
    return typeof value !== 'boolean' && value !== '' && Number.isFinite(Number(value)) ? Number(value) : undefined;
  }
  if (types.includes('boolean')) return Boolean(value);
  if (types.includes('string')) return isScalar(value) ? String(value) : undefined;
  return types.length === 0 ? value : undefined;
}

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
