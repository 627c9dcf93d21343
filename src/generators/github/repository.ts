import { basename, dirname, extname, join, posix } from 'node:path';
import type { AnchorStyle } from '../../document/anchors/index.js';
import type { Destination, LinkQuery } from '../../engine/site-links.js';
import { linkPath, type Files } from '../../site/links/files.js';
import { found, missing, type LinkModel } from '../../site/links/link-model.js';
import { SourceNames } from '../../site/links/source-names.js';
import type { PageFile } from '../../site/page-file.js';
import { GITHUB_ANCHORS } from './anchors.js';

/**
 * A file is shown at `/owner/name/blob/branch/path`. Above the root of the branch lie the other branches, the other
 * pages of the repository, as in `../../issues`, and then other repositories and their owners.
 */
const OTHER_BRANCH =
  /^\.\.\/(?:main|master|trunk|dev(?:el(?:op(?:ment)?)?)?|next|stable|canary|gh-pages|HEAD|release[^/]*|v?\d[\w.-]*|[\da-f]{7,40})(?:\/|$)/;
const REPOSITORY_PAGE =
  /^(?:\.\.\/)+(?:[^/]+\/){0,2}(?:actions|activity|archive|blame|blob|branches|commits?|community|compare|contributors|deployments|discussions|edit|forks?|generate|graphs|issues|labels|milestones?|network|packages|pkgs|projects|pulls?|pulse|raw|releases|search|security|settings|stargazers|tags|tree|watchers|wikis?|workflows|-)(?:\/|$)/;
const OTHER_REPOSITORY = /^(?:\.\.\/){3}(?:(?:\.\.\/)+[^/]+\/)?(?![^/]*\.(?:md|png|svg|jpe?g|gif)$)[^/]+$|^[./]+$/;
/** Many projects keep their pictures on a branch of such a name. With that path here, a `../` too many is likelier. */
const MEDIA_BRANCH = /^\.\.\/(?:assets|media|screenshots)\/.+\.(?:png|gif|jpe?g|svg|webp|mp4|webm)$/i;
/** These are shown inside an issue or a pull request, so their links start from there. */
const TEMPLATE = /(?:^|[\\/])(?:issue|pull_request|merge_request|discussion)_templates?(?:[\\/.]|$)/i;

/** The files of a repository, as GitHub shows them. Without a root, paths that start with `/` cannot be judged. */
export class Repository implements LinkModel {
  readonly #files: Files;
  readonly #sourceNames: SourceNames;

  constructor(files: Files) {
    this.#files = files;
    this.#sourceNames = new SourceNames(files);
  }

  resolve(page: PageFile, { path, form }: LinkQuery): Destination | undefined {
    const { root } = this.#files;
    const folder = this.#startOf(page, path);
    if (folder === undefined || form === 'site' || form === 'source' || TEMPLATE.test(page.path)) return undefined;
    const name = posix.join('.', form === 'html' ? path.replaceAll('\\', '/') : path);
    const target = join(folder, name);
    const kind = this.#files.kindAt(folder, name);
    if (kind) return found(kind === 'file' ? target : this.#readmeIn(target));

    if (root === undefined) return REPOSITORY_PAGE.test(name) ? undefined : missing(name);
    const place = posix.join(linkPath(root, folder), name).replace(/\/$/, '');
    if (/^\.\.(?:\/|$)/.test(place)) {
      const isOnGitHub = [OTHER_BRANCH, REPOSITORY_PAGE, OTHER_REPOSITORY].some((pattern) => pattern.test(place));
      const isOnMediaBranch = MEDIA_BRANCH.test(place) && !this.#files.kindAt(root, place.slice('../'.length));
      return isOnGitHub || isOnMediaBranch ? undefined : missing(place, 'outside');
    }
    if (!this.#files.mayAppear(target, root)) return missing(place);
    // A build makes the file, or a checkout of the submodule.
    const named = this.#sourceNames.resolve(page.path, path);
    return named?.status === 'missing' ? named : undefined;
  }

  nearest(page: PageFile, { path }: LinkQuery): string | undefined {
    const folder = this.#startOf(page, path) ?? dirname(page.path);
    const file = this.#files.nearest(folder, path.replaceAll('\\', '/'), this.#files.root);
    return file && (path.startsWith('/') ? '/' : '') + linkPath(folder, file);
  }

  anchorStyleOf(): AnchorStyle {
    return GITHUB_ANCHORS;
  }

  #startOf(page: PageFile, path: string): string | undefined {
    return path.startsWith('/') ? this.#files.root : dirname(page.path);
  }

  /** A folder shows its README. At the root, one in `.github` would take its place. */
  #readmeIn(folder: string): string | undefined {
    const names = this.#files.namesIn(folder);
    const readmes = names.filter((name) => basename(name, extname(name)).toLowerCase() === 'readme');
    const isReplaced = this.#files.fileAt(folder, '.github/README.md') !== undefined;
    return readmes.length === 1 && !isReplaced ? join(folder, readmes[0] as string) : undefined;
  }
}
