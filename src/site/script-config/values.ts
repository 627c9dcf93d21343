import { isTable, type Table } from '../data.js';

interface Origin {
  /** The package that it comes from. */
  readonly from?: string | undefined;
  /** Its name there, or its global name: `default`, `posix.join`, `process.env.CI`. */
  readonly name?: string | undefined;
  /** Set when it is what a call of that function returns. */
  readonly args?: readonly unknown[] | undefined;
  /** For a function of the site's own: the text of its file, and a way to read what it returns. */
  readonly code?: string | undefined;
  readonly returns?: ((args: readonly unknown[]) => unknown) | undefined;
}

/** A value that only running the program would give. Its origin often tells enough: `starlight({ … })`. */
export class Computed {
  readonly origin: Origin;

  constructor(origin: Origin = {}) {
    this.origin = origin;
  }
}

export const UNKNOWN: Computed = new Computed();

/** The key of a table that a computed spread or a computed name may have added to. */
const HAS_MORE: unique symbol = Symbol('has more');

export function isLiteralTable(value: unknown): value is Table {
  return isTable(value) && !(value instanceof Computed) && !(value instanceof RegExp);
}

/** Undefined means that the setting is surely absent. Where that is not sure, the answer is `Computed`. */
export function settingAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((holder, key) => {
    if (holder instanceof Computed) return UNKNOWN;
    if (!isLiteralTable(holder)) return undefined;
    return Object.hasOwn(holder, key) ? holder[key] : HAS_MORE in holder ? UNKNOWN : undefined;
  }, value);
}

/** The fallback when the setting is absent, and undefined when it is computed. */
export function stringOr(value: unknown, fallback: string): string | undefined {
  return value instanceof Computed ? undefined : typeof value === 'string' ? value : fallback;
}

export function booleanOr(value: unknown, fallback: boolean | undefined): boolean | undefined {
  return value instanceof Computed ? undefined : typeof value === 'boolean' ? value : fallback;
}

export function stringsOr(value: unknown, fallback: readonly string[]): readonly string[] | undefined {
  const items = value === undefined ? fallback : itemsOf(value);
  return items.every((item) => typeof item === 'string') ? items : undefined;
}

/** The items of a list, less those that are switched off. A single value counts as a list of one. */
export function itemsOf(value: unknown): readonly unknown[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).filter(Boolean);
}

/** Undefined when there may be more of them. */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (!isLiteralTable(value)) return value instanceof Computed ? undefined : [];
  return HAS_MORE in value ? undefined : Object.entries(value);
}

/** Works a value out when it is first asked for. One that needs itself is unknown. */
export function deferred(compute: () => unknown): () => unknown {
  let box: { value: unknown } | undefined;
  return () => {
    if (!box) {
      box = { value: UNKNOWN };
      try {
        box = { value: compute() };
      } catch (error) {
        // Thousands of statements that change one variable outgrow the stack.
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return box.value;
  };
}

/** Entries are deferred, so that a sidebar and the files that it imports are never read. */
export function defineEntry(table: object, key: string, compute: () => unknown): void {
  Object.defineProperty(table, key, { get: deferred(compute), enumerable: true, configurable: true });
}

/** `{ ...a, ...b }` */
export function spreadInto(table: object, ...sources: readonly unknown[]): object {
  for (const source of sources) {
    if (source instanceof Computed) Object.assign(table, { [HAS_MORE]: true });
    else if (isLiteralTable(source)) Object.defineProperties(table, Object.getOwnPropertyDescriptors(source));
  }
  return table;
}

/** What is known of a value that is one of two. A plugin that is on under some condition counts as on. */
export function either(a: unknown, b: unknown): unknown {
  if (a === b) return a;
  if (Array.isArray(a) && Array.isArray(b)) return [...new Set<unknown>([...(a as unknown[]), ...(b as unknown[])])];
  if (isLiteralTable(a) && isLiteralTable(b)) {
    const both = spreadInto({}, a, b);
    for (const key of Object.keys(both)) defineEntry(both, key, () => either(settingAt(a, key), settingAt(b, key)));
    return both;
  }
  const [present, ...others] = [a, b].filter(Boolean);
  return others.length === 0 && typeof present === 'object' ? present : UNKNOWN;
}
