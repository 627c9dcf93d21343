import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { isMarkdownName } from './paths.js';

/** An ignored folder may be a whole build or a virtual environment, and a count is not worth a slow run. */
const MAX_FOLDERS = 500;

/** How many pages lie below some folders. The count is not `isExact` when there were too many folders to list. */
export function countPagesBelow(folders: readonly string[]): { count: number; isExact: boolean } {
  const queue = [...folders];
  let count = 0;
  for (const [index, folder] of queue.entries()) {
    if (index === MAX_FOLDERS) return { count, isExact: false };
    for (const entry of entriesOf(folder)) {
      if (!entry.isDirectory()) count += Number(isMarkdownName(entry.name));
      else if (entry.name !== 'node_modules' && entry.name !== '.git') queue.push(join(folder, entry.name));
    }
  }
  return { count, isExact: true };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
