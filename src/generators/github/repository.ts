import { basename, dirname, extname, join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { pathInside } from '../../files/paths.js';
import { linkPath, type Files } from '../../site/links/files.js';
import { found, missing, type LinkModel } from '../../site/links/link-model.js';
import type { PageFile } from '../../site/page-file.js';
import { GITHUB_ANCHORS } from './anchors.js';

/** `../../issues` leaves the files of a branch for the other pages of the repository. */
const REPOSITORY_PAGE =
  /^\/?(?:\.\.\/)+(?:actions|activity|archive|blame|blob|branches|commits?|compare|contributors|discussions|edit|forks?|generate|graphs|issues|labels|milestones?|network|packages|pkgs|projects|pulls?|pulse|raw|releases|security|settings|stargazers|tags|tree|watchers|wikis?|workflows|-)(?:\/|$)/;
/** These are shown inside an issue or a pull request, so their links start from there. */
const TEMPLATE = /(?:^|[\\/])(?:issue|pull_request|merge_request|discussion)_templates?(?:[\\/.]|$)/i;

/** The files of a repository, as GitHub shows them. Without a root, paths that start with `/` cannot be judged. */
export class Repository implements LinkModel {
  readonly #files: Files;
  readonly #root: string | undefined;

  constructor(files: Files, root: string | undefined) {
    this.#files = files;
    this.#root = root;
  }

  resolve(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    const root = this.#root;
    const folder = this.#startOf(page, path);
    if (folder === undefined || form === 'site' || form === 'source' || TEMPLATE.test(page.path)) return undefined;
    const name = posix.join('.', form === 'html' ? path.replaceAll('\\', '/') : path);
    const target = join(folder, name);
    const kind = this.#files.kindAt(folder, name);
    if (kind) return found(kind === 'file' ? target : this.#readmeIn(target));

    if (REPOSITORY_PAGE.test(path)) return undefined;
    if (root === undefined) return missing(name);
    const place = linkPath(root, target);
    // One level above the root are the other branches, and further up other repositories.
    if (place.startsWith('..')) return /^\.\.\/[^/]+\.[a-z]+$/i.test(place) ? missing(place) : undefined;
    return this.#files.isInSubmodule(target, root) ? undefined : missing(place);
  }

  nearest(page: PageFile, { path }: LinkQuery): string | undefined {
    const folder = this.#startOf(page, path) ?? dirname(page.path);
    const file = this.#files.nearest(folder, path.replaceAll('\\', '/'), this.#root);
    if (file === undefined || (this.#root !== undefined && pathInside(this.#root, file) === undefined))
      return undefined;
    return (path.startsWith('/') ? '/' : '') + linkPath(folder, file);
  }

  anchorStyleOf(): AnchorStyle {
    return GITHUB_ANCHORS;
  }

  #startOf(page: PageFile, path: string): string | undefined {
    return path.startsWith('/') ? this.#root : dirname(page.path);
  }

  /** A folder shows its README. At the root, one in `.github` would take its place. */
  #readmeIn(folder: string): string | undefined {
    const names = [...(this.#files.disk.list(folder)?.keys() ?? [])];
    const readmes = names.filter((name) => basename(name, extname(name)).toLowerCase() === 'readme');
    const isReplaced = this.#files.fileAt(folder, '.github/README.md') !== undefined;
    return readmes.length === 1 && !isReplaced ? join(folder, readmes[0] as string) : undefined;
  }
}
