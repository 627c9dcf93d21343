import { join, posix } from 'node:path';
import type { ShortcodeInfo } from '../../../engine/site.js';
import type { Disk } from '../../../site/disk.js';
import type { Mount } from '../modules.js';
import { BUILT_IN_SHORTCODES, overridableBuiltIn } from './built-ins.js';
import { agreed, describeTemplate } from './describe-template.js';
import { parseGoTemplate, type GoTemplate } from './go-template.js';

const SHORTCODE_FILE = /^layouts\/(?:shortcodes|(?:.*\/)?_shortcodes)\/((?:[^/]+\/)*[^./]+)\.[^/]*[^/~]$/;
const PARTIAL_FILE = /^layouts\/_?partials\/(.+)/;

interface Layouts {
  /** By name in lower case: its spelling, and its files in the mount that wins. */
  readonly shortcodes: Map<string, { name: string; mount: Mount; paths: string[] }>;
  readonly partials: Map<string, string>;
}

/** The shortcodes of a site. The layouts are listed on the first question, and a template is read when it is named. */
export class ShortcodeLibrary {
  readonly #mounts: readonly Mount[];
  readonly #isComplete: boolean;
  readonly #disk: Disk;
  readonly #described = new Map<string, ShortcodeInfo | undefined>();
  readonly #parsedPartials = new Map<string, GoTemplate | undefined>();
  #layouts: Layouts | undefined;

  constructor(mounts: readonly Mount[], isComplete: boolean, disk: Disk) {
    this.#mounts = mounts;
    this.#isComplete = isComplete;
    this.#disk = disk;
  }

  /** Undefined when a part of the site is not on disk. */
  names(): string[] | undefined {
    if (!this.#isComplete) return undefined;
    const own = [...this.#listed().shortcodes.values()].map(({ name }) => name);
    return [...new Set([...own, ...BUILT_IN_SHORTCODES.keys()])];
  }

  /** Hugo ignores the letter case of a name from 0.146 on. */
  infoOf(name: string): ShortcodeInfo | undefined {
    const key = name.toLowerCase();
    if (!this.#described.has(key)) this.#described.set(key, this.#describe(key));
    return this.#described.get(key);
  }

  /** The text of the site's own template. */
  templateOf(name: string): string | undefined {
    return this.#sourcesOf(name.toLowerCase())?.join('\n');
  }

  #describe(key: string): ShortcodeInfo | undefined {
    const sources = this.#sourcesOf(key);
    if (!sources) return this.#isComplete ? BUILT_IN_SHORTCODES.get(key) : overridableBuiltIn(key);
    // There may be a file for each language and output format. Only what they share is known.
    const variants = sources.map((source) => describeTemplate(source, (name) => this.#partial(name)));
    const fields = Object.keys(variants[0] ?? {}) as (keyof ShortcodeInfo)[];
    return Object.fromEntries(fields.map((field) => [field, agreed(variants.map((variant) => variant[field]))]));
  }

  #sourcesOf(key: string): string[] | undefined {
    return this.#listed()
      .shortcodes.get(key)
      ?.paths.flatMap((path) => this.#disk.read(path) ?? []);
  }

  #partial(name: string): GoTemplate | undefined {
    const { partials } = this.#listed();
    const path = partials.get(name) ?? partials.get(`${name}.html`);
    if (path === undefined) return undefined;
    if (!this.#parsedPartials.has(path)) this.#parsedPartials.set(path, parseGoTemplate(this.#disk.read(path) ?? '{{'));
    return this.#parsedPartials.get(path);
  }

  #listed(): Layouts {
    if (this.#layouts) return this.#layouts;
    const { shortcodes, partials } = (this.#layouts = { shortcodes: new Map(), partials: new Map() } as Layouts);
    for (const mount of this.#mounts) {
      const files = this.#disk.kind(mount.source) === 'file' ? [''] : this.#disk.filesBelow(mount.source);
      for (const file of files) {
        const [path, place] = [join(mount.source, file), posix.join(mount.target, file)];
        const partial = PARTIAL_FILE.exec(place)?.[1];
        if (partial !== undefined && !partials.has(partial)) partials.set(partial, path);
        const name = SHORTCODE_FILE.exec(place)?.[1];
        if (name === undefined) continue;
        const entry = shortcodes.get(name.toLowerCase()) ?? { name, mount, paths: [] };
        if (entry.mount === mount) entry.paths.push(path);
        shortcodes.set(name.toLowerCase(), entry);
      }
    }
    return this.#layouts;
  }
}
