import { inspect } from 'node:util';
import { TARGET_NAMES, type TargetName } from '../generators/index.js';
import type { Place } from './error.js';
import { isRecord } from './rule-options.js';
import { unknownName } from './suggest.js';
import { SEVERITY_NAMES, SHORTCODE_KINDS, type Config, type PageConfig, type SeverityLevel } from './types.js';

type Check = (value: unknown, place: Place) => void;

function describe(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') return 'an object';
  return typeof value === 'function'
    ? 'a function'
    : typeof value === 'string'
      ? JSON.stringify(value)
      : inspect(value);
}

function expected(what: string, value: unknown, place: Place): never {
  throw place.error(`Expected ${what}, but found ${describe(value)}.`);
}

const text: Check = (value, place) => {
  if (typeof value !== 'string' || value === '') expected('a string that is not empty', value, place);
};

const oneOf =
  (kind: string, names: readonly string[]): Check =>
  (value, place) => {
    if (typeof value !== 'string') expected(`one of ${names.join(', ')}`, value, place);
    if (!names.includes(value)) throw place.error(unknownName(kind, value, names));
  };

const listOf =
  (item: Check): Check =>
  (value, place) => {
    if (!Array.isArray(value)) expected('a list', value, place);
    value.forEach((each, index) => item(each, place.at(index)));
  };

const oneOrMore =
  (item: Check, { mayBeEmpty = false } = {}): Check =>
  (value, place) => {
    if (!Array.isArray(value)) return item(value, place);
    if (value.length === 0 && !mayBeEmpty) expected('at least one entry', value, place);
    listOf(item)(value, place);
  };

const mapOf =
  (item: Check): Check =>
  (value, place) => {
    if (!isRecord(value)) expected('an object', value, place);
    for (const [key, each] of Object.entries(value)) item(each, place.at(key));
  };

const objectOf =
  (checks: Readonly<Record<string, Check>>, required: readonly string[] = []): Check =>
  (value, place) => {
    if (!isRecord(value)) expected('an object', value, place);
    for (const [key, each] of Object.entries(value)) {
      if (!Object.hasOwn(checks, key)) throw place.error(unknownKey(key, Object.keys(checks)));
      // In YAML, a key whose entries are all commented out is null.
      if (each !== undefined && each !== null) checks[key]?.(each, place.at(key));
    }
    const missing = required.find((key) => value[key] === undefined || value[key] === null);
    if (missing !== undefined) throw place.error(`The key "${missing}" is missing.`);
  };

function unknownKey(key: string, valid: readonly string[]): string {
  const isRuleName = valid.includes('rules') && /^(?:md\d{3}$|(?:no|require|prefer|valid)-)/i.test(key);
  return isRuleName ? `Unknown key "${key}". A rule goes under "rules".` : unknownName('key', key, valid);
}

export function toSeverity(value: unknown, place: Place): SeverityLevel {
  if (value === 0 || value === 1 || value === 2) return value;
  oneOf('severity', SEVERITY_NAMES)(value, place);
  return SEVERITY_NAMES.findIndex((name) => name === value) as SeverityLevel;
}

const target = oneOrMore(oneOf('target', TARGET_NAMES));

const PAGE_KEYS: Readonly<Record<keyof PageConfig, Check>> = {
  target,
  rules: mapOf((entry, place) => toSeverity(Array.isArray(entry) ? entry[0] : entry, place)),
  settings: objectOf({ shortcodes: mapOf(oneOf('shortcode kind', SHORTCODE_KINDS)) }),
};

const CONFIG_KEYS: Readonly<Record<keyof Config, Check>> = {
  $schema: text,
  extends: oneOrMore(text, { mayBeEmpty: true }),
  plugins: mapOf((plugin, place) => {
    if (!isRecord(plugin)) text(plugin, place);
  }),
  ignores: listOf(text),
  overrides: listOf(objectOf({ files: oneOrMore(text), ...PAGE_KEYS }, ['files'])),
  ...PAGE_KEYS,
};

/** Checks keys and types. Rule names and options are checked later, when the plugins are known. */
export function checkConfig(value: unknown, place: Place): asserts value is Config {
  objectOf(CONFIG_KEYS)(value, place);
}

export function toTargets(value: unknown, place: Place): TargetName[] {
  const names: unknown[] = [value].flat();
  for (const name of names) target(name, place);
  return [...new Set(names as TargetName[])];
}
