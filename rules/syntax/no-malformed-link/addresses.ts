import type { Document, Range } from '../../../src/rule-api.js';

const URL = /^(?:[a-z][a-z\d+]{1,9}:\/\/|mailto:|www\.\w)/i;
const PATH = /^\.{0,2}\/[\p{L}\p{N}_.~#%-]|^#\p{L}[\p{L}\p{N}_.%-]*$/u;
const SYSTEM_PATH = /^\/(?:bin|dev|etc|home|opt|proc|tmp|usr|var)\//;
const FILE_TYPES = 'mdx?|markdown|html?|pdf|png|jpe?g|gif|svg|webp|avif|ipynb';
const DOMAINS = 'com|org|net|io|dev';
const FILE = new RegExp(String.raw`^[^\s:,=*]*[\p{L}\p{N}_)-]\.(?:${FILE_TYPES})(?:[#?]\S*)?$`, 'iu');
const FOLDER = new RegExp(String.raw`^[\w.-]+/(?:[\w.-]+/)*(?:#[\w-]+)?$|^[\w-]+(?:\.[\w-]+)*\.(?:${DOMAINS})(?:/|$)`);

/** Such as `module.Class.method`: it has dots, and is surely no address. */
export const NAME_IN_CODE = String.raw`(?!www\.)\w{1,60}(?:\.\w{1,60}){1,9}(?<!\.(?:${FILE_TYPES}|${DOMAINS}|[A-Z]{2,4}))`;

export const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif)(?:[#?]\S*)?$/i;

/** `url` and `path` can hardly be anything but an address. A `name` can be a remark too, as `(README.md)` is. */
export type AddressKind = 'url' | 'path' | 'name';

/** What the text in a range is, if it looks like an address. Only its start counts where it holds spaces. */
export function addressKindOf(document: Document, range: Range): AddressKind | undefined {
  const source = document.getText(range).replace(/^<(?=.*>)|>$/g, '');
  if (URL.test(source)) return 'url';
  const isPrinted = document.isMasked([range[0], range[0] + 1]);
  if (isPrinted) return /ref\b|url|link|\}\//i.test(source) ? 'path' : undefined;
  if (!/[./#]/.test(source)) return undefined;
  if (PATH.test(source)) return SYSTEM_PATH.test(source) ? undefined : 'path';
  return FILE.test(source) || FOLDER.test(source) ? 'name' : undefined;
}
