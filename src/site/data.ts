/** A mapping from a configuration file. Nothing about its values can be taken for granted. */
export type Table = Readonly<Record<string, unknown>>;

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((table, key) => (isTable(table) && Object.hasOwn(table, key) ? table[key] : undefined), value);
}

export function tableAt(value: unknown, ...keys: string[]): Table {
  const found = valueAt(value, ...keys);
  return isTable(found) ? found : {};
}

export function stringAt(value: unknown, ...keys: string[]): string | undefined {
  const found = valueAt(value, ...keys);
  return typeof found === 'string' && found !== '' ? found : undefined;
}

export function booleanAt(value: unknown, ...keys: string[]): boolean | undefined {
  const found = valueAt(value, ...keys);
  if (typeof found === 'boolean') return found;
  if (typeof found !== 'string') return undefined;
  return /^(?:true|yes|on)$/i.test(found) ? true : /^(?:false|no|off)$/i.test(found) ? false : undefined;
}

/** A single value counts as a list of one. */
export function listAt(value: unknown, ...keys: string[]): readonly unknown[] {
  const found = valueAt(value, ...keys);
  return Array.isArray(found) ? found : found === undefined || found === null ? [] : [found];
}

export function stringsAt(value: unknown, ...keys: string[]): string[] {
  return listAt(value, ...keys).filter((item) => typeof item === 'string');
}

/** Tables are merged key by key. Anything else in `over` replaces what is in `base`. */
export function mergeTables(base: Table, over: Table): Table {
  const merged = Object.entries(over).map(([key, value]): [string, unknown] => {
    const below = valueAt(base, key);
    return [key, isTable(below) && isTable(value) ? mergeTables(below, value) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

/** Stands for a YAML value that only the site's own program can work out, such as `!ENV NAME`. */
export const COMPUTED = '\0computed';
