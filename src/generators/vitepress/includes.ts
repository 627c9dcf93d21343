import { dirname, join } from 'node:path';
import type { PartFinder } from '../included-files.js';

/** `<!--@include: ./a.md#region{1,5}-->` */
const INCLUDE = /<!--\s*@include:\s*([^\s#{<>][^\r\n#{<>]*?\.md)\b/g;

export function partFinderFor(sourceFolder: string): PartFinder {
  return (text, path) =>
    [...text.matchAll(INCLUDE)].map(([, name = '']) =>
      name.startsWith('@') ? join(sourceFolder, name.slice(1)) : join(dirname(path), name),
    );
}
