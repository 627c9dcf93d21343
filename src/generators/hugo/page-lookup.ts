import { posix } from 'node:path';
import { groupBy, lazy, memoised } from '../../document/memo.js';
import type { HugoContent, HugoPage } from './content.js';
import { lookupKey } from './mounted-tree.js';

/** The folder of a page's file. */
export function folderOfPage({ path, kind }: HugoPage): string {
  return kind === 'single' ? posix.dirname(path) : path || '/';
}

/** Hugo's `GetPage`, which `ref` and link hooks use. It finds whatever an old or a new version of Hugo would. */
export class PageLookup {
  readonly #content: HugoContent;
  readonly #byName = memoised((name: string) => groupBy(this.#content.pagesNamed(name), ({ language }) => language));
  readonly #byFolder = lazy(() => {
    const visible = this.#content.pages().filter((page) => this.#content.winsItsPath(page));
    return groupBy(visible, ({ path, language }) => `${language}:${lookupKey(posix.dirname(path))}`);
  });

  constructor(content: HugoContent) {
    this.#content = content;
  }

  /** The paths that are tried, in order. */
  pathsFor(from: HugoPage, path: string): string[] {
    const folder = folderOfPage(from);
    const relative = from.kind === 'leaf' ? [folder, posix.dirname(folder)] : [folder];
    const starts = path.startsWith('/') ? ['/'] : path.startsWith('.') ? relative : [...relative, '/'];
    return starts.map((start) => this.#content.pagePathOf(posix.join(start, path).replace(/\/$/, '')));
  }

  atPath(from: HugoPage, path: string, language: string): HugoPage | undefined {
    for (const each of this.pathsFor(from, path)) {
      const page = this.#content.pageAt(each, language);
      if (page) return page;
    }
    return undefined;
  }

  /** The pages that a bare name could mean, anywhere in the site. */
  named(path: string, language: string): readonly HugoPage[] {
    const name = this.#content.pagePathOf(path.replace(/^\/?/, '/').replace(/\/$/, ''));
    if (path.startsWith('.') || name.lastIndexOf('/') !== 0) return [];
    return this.namesakes(name, language);
  }

  /** The pages whose path ends as this one does. */
  namesakes(path: string, language: string): readonly HugoPage[] {
    return this.#byName(lookupKey(posix.basename(path))).get(language) ?? [];
  }

  pagesIn(folder: string, language: string): readonly HugoPage[] {
    return this.#byFolder().get(`${language}:${lookupKey(folder)}`) ?? [];
  }
}
