import { dirname, join, resolve } from 'node:path';
import { Computed, spreadInto } from './values.js';

/**
 * What the functions give that configurations use for paths and for typing. Undefined for any other. A file URL is
 * held as its path.
 */
export function callKnown({ origin }: Computed, args: readonly unknown[], workingFolder: string): unknown {
  const { from = '', name = '' } = origin;
  const [first] = args;
  // A theme's own `defineConfig` adds settings, so it counts as any other wrapper.
  if (/^define[A-Z]/.test(name) && !/theme|plugin|preset/.test(from)) return first;
  if (/^(?:Object\.freeze|Promise\.resolve|fileURLToPath|url\.fileURLToPath)$/.test(name)) return first;
  if (name === 'Object.assign') return spreadInto({}, ...args);
  if (name === 'process.cwd') return workingFolder;
  if (!args.every((arg) => typeof arg === 'string')) return undefined;
  const [path = '', base] = args;
  if (name === 'URL') return base === undefined || /^\w{2,}:/.test(base) ? undefined : resolve(dirname(base), path);
  if (!/^(?:node:)?path(?:\/posix)?$|^pathe$/.test(from)) return undefined;
  if (name.endsWith('resolve')) return resolve(workingFolder, ...args);
  if (name.endsWith('join')) return join(...args);
  return name.endsWith('dirname') ? dirname(path) : undefined;
}
