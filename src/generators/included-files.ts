import type { Disk } from '../site/disk.js';

/** The absolute paths of the Markdown files that a text names in its includes or imports. */
export type PartFinder = (text: string, path: string) => string[];

/** All that some pages pull in, directly or through each other. */
export function includedBy(pages: Iterable<string>, findParts: PartFinder, disk: Disk): Set<string> {
  const seen = new Set(pages);
  const included = new Set<string>();
  for (const path of seen) {
    for (const part of findParts(disk.readOnce(path) ?? '', path)) {
      included.add(part);
      seen.add(part);
    }
  }
  return included;
}
