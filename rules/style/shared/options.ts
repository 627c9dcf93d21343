import type { JsonSchema } from '../../../src/rule-api.js';

/** One key of a style rule's options object: what it accepts, and its value when it is left out. */
export interface Option<Value> {
  readonly schema: JsonSchema;
  readonly fallback: Value;
}

export type OptionTable<Options> = { readonly [Name in keyof Options]: Option<Options[Name]> };

export function flag(fallback: boolean): Option<boolean> {
  return { schema: { type: 'boolean' }, fallback };
}

export function integer<Fallback extends number | undefined>(
  fallback: Fallback,
  limits: { minimum?: number; maximum?: number } = { minimum: 0 },
): Option<number | Fallback> {
  return { schema: { type: 'integer', ...limits }, fallback };
}

export function text(fallback: string): Option<string> {
  return { schema: { type: 'string' }, fallback };
}

export function texts(fallback: readonly string[] = []): Option<readonly string[]> {
  return { schema: { type: 'array', items: { type: 'string' } }, fallback };
}

/** The first value is the default. */
export function choice<const Value extends string>(fallback: Value, ...others: Value[]): Option<Value> {
  return { schema: { type: 'string', enum: [fallback, ...others] }, fallback };
}
