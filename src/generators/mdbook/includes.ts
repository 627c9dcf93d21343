import { dirname, join } from 'node:path';
import type { PartFinder } from '../included-files.js';

/** `{{#include a.md:2:9}}` */
const INCLUDE = /(?<!\\)\{\{\s*#include\s+([^\s:{}]+\.md)\b/g;

export const findParts: PartFinder = (text, path) =>
  [...text.matchAll(INCLUDE)].map(([, name = '']) => join(dirname(path), name));
