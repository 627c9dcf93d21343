import nodeModule from 'node:module';
import { stampOf } from '../files/paths.js';

/** Hands the query of a module on to those that it imports by a relative path. */
const HOOK = `export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const query = /\\?mdproof-version=[1-9]\\d*$/.exec(context.parentURL ?? '')?.[0];
  return query && /^\\.[^?]*$/.test(specifier) ? { ...found, url: found.url + query } : found;
}`;

const versions = new Map<string, { readonly stamp: string; readonly number: number }>();
let edits = 0;

/** A query for the URL of a module, which changes when one of its files does. */
export function versionQuery(path: string, files: Iterable<string>): string {
  const stamp = Array.from(files, stampOf).join();
  const known = versions.get(path);
  const number = !known ? 0 : known.stamp === stamp ? known.number : ++edits;
  // A hook slows every later import, so it waits for the first edit, which a short run never sees.
  if (number === 1 && known?.number === 0) nodeModule.register(`data:text/javascript,${encodeURIComponent(HOOK)}`);
  versions.set(path, { stamp, number });
  return `mdproof-version=${number}`;
}
