import { format, Validator, type OutputUnit, type Schema } from '@cfworker/json-schema';
import type { JsonSchema, Rule } from '../engine/rule.js';
import { messageOf } from '../files/errors.js';
import type { Place } from './error.js';
import { isRecord } from './rule-options.js';
import { unknownName } from './suggest.js';

// The validator's own test sets the `u` flag, which refuses harmless escapes such as `\-`.
format.regex = (source) => {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
};

/** Checks a rule's options against its schema, and throws a `ConfigError` for the first fault. */
export function checkOptions(rule: Rule, options: readonly unknown[], place: Place): void {
  const schemas = rule.meta?.schema ?? [];
  if (options.length > schemas.length) {
    throw place.error(
      schemas.length === 0
        ? 'This rule takes no options.'
        : `Expected at most ${schemas.length} after the severity, but found ${options.length} options.`,
    );
  }
  for (const [index, option] of options.entries()) {
    const schema = schemas[index] ?? {};
    checkNames(schema, option, place);
    let errors: OutputUnit[];
    try {
      // The validator writes into its schema.
      errors = new Validator(structuredClone(schema) as Schema, '7').validate(asJson(option)).errors;
    } catch (error) {
      throw place.error(`The options cannot be checked: ${messageOf(error)}`, error);
    }
    if (errors.length > 0) throw explain(errors, place);
  }
}

/** A config in JavaScript may hold `undefined`, which the validator refuses. */
const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));

/** The two commonest mistakes, a misspelt key and a misspelt choice, get the nearest valid name. */
function checkNames(schema: JsonSchema, value: unknown, place: Place): void {
  if (typeof value === 'string' && schema.enum && !schema.enum.includes(value)) {
    throw place.error(unknownName('value', value, schema.enum.map(String)));
  }
  if (Array.isArray(value)) value.forEach((item, index) => checkNames(schema.items ?? {}, item, place.at(index)));
  if (!isRecord(value)) return;
  const properties = schema.properties ?? {};
  for (const [key, each] of Object.entries(value)) {
    if (Object.hasOwn(properties, key)) checkNames(properties[key] ?? {}, each, place.at(key));
    else if (schema.additionalProperties === false && !schema.patternProperties) {
      throw place.error(unknownName('option', key, Object.keys(properties)));
    }
  }
}

/** The validator reports a fault at each level above it too. The deepest report says what is wrong. */
function explain(errors: readonly OutputUnit[], place: Place): Error {
  const depth = ({ instanceLocation }: OutputUnit): number => instanceLocation.split('/').length;
  const deepest = errors.reduce((best, error) => (depth(error) >= depth(best) ? error : best));
  const steps = deepest.instanceLocation.split('/').slice(1).map(decodeURIComponent);
  const at = steps.reduce((outer, step) => outer.at(/^\d+$/.test(step) ? Number(step) : step), place);
  return at.error(deepest.error.replace(/^Instance type/, 'The type').replace(/^Instance/, 'The value'));
}
