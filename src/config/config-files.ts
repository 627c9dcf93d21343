import { shownPath } from '../files/paths.js';

/** The files that configuration has asked for, and whether those that are code may run. */
export class ConfigFiles {
  /** Also those that were missing or failed to load, since a change to one may mend the fault. */
  readonly wanted = new Set<string>();
  readonly #skipped = new Set<string>();
  readonly #isUntrusted: boolean;

  constructor(isUntrusted: boolean) {
    this.#isUntrusted = isUntrusted;
  }

  /** To be asked before each config or plugin is loaded. */
  mayLoad(path: string, isCode: boolean): boolean {
    this.wanted.add(path);
    if (isCode && this.#isUntrusted) this.#skipped.add(path);
    return !(isCode && this.#isUntrusted);
  }

  notices(cwd: string): string[] {
    return [...this.#skipped].map((path) => `${shownPath(cwd, path)} was not run, because the project is not trusted.`);
  }
}
