import { join } from 'node:path';
import { stringAt, tableAt } from '../site/data.js';
import type { Disk } from '../site/disk.js';

/** The packages that the `package.json` in a folder asks for, each with its range of versions. */
export class Dependencies {
  readonly #ranges: Readonly<Record<string, unknown>>;

  constructor(disk: Disk, folder: string) {
    const manifest = parsed(disk.read(join(folder, 'package.json')));
    this.#ranges = { ...tableAt(manifest, 'devDependencies'), ...tableAt(manifest, 'dependencies') };
  }

  names(): string[] {
    return Object.keys(this.#ranges);
  }

  has(pattern: RegExp): boolean {
    return this.names().some((name) => pattern.test(name));
  }

  /**
   * Whether the range starts below a version. One that names none, such as `catalog:`, counts as the newest, which is
   * still below `Infinity`.
   */
  isOlder(name: string, major: number, minor = 0): boolean {
    if (major === Infinity) return Object.hasOwn(this.#ranges, name);
    const [, first, second = '0'] =
      /^[\^~>= ]*(?!0\.0\.0)(\d+)(?:\.(\d+))?/.exec(stringAt(this.#ranges, name) ?? '') ?? [];
    return Number(first) < major || (Number(first) === major && Number(second) < minor);
  }
}

function parsed(json: string | undefined): unknown {
  try {
    return JSON.parse(json ?? '{}');
  } catch {
    // The package manager reports this, and the newest versions are a fair guess meanwhile.
    return undefined;
  }
}
