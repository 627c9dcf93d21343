import { basename, dirname, join } from 'node:path';
import { memoised } from '../../document/memo.js';
import type { Publisher } from '../../engine/site.js';
import type { TargetName } from '../../engine/target.js';
import { ancestorsOf, isAtOrInside, pathFrom } from '../../files/paths.js';
import { DEFAULT_MDX_TARGET, GENERATORS } from '../../generators/index.js';
import { OtherTools, SITE_FOLDER } from '../../generators/other-tools.js';
import type { Detector, DiskSite } from '../detect.js';
import type { Disk } from '../disk.js';
import { isMdxFile, type PageFile } from '../page-file.js';
import { NOTHING_POINTS_ELSEWHERE, configuredPublisher } from './answers.js';
import { foreignSyntaxIn, holdsSitePages, isPromptWithTags, pageFieldIn } from './foreign-syntax.js';
import { MirrorTrees } from './mirror-trees.js';
import { isRepositoryFile } from './repository-files.js';
import { SiteTrees } from './site-trees.js';
import { findTestData } from './test-data.js';
import { findVendorFolder } from './vendored.js';

/** Outside a repository, nothing marks where a project ends. */
const LEVELS_WITHOUT_REPOSITORY = 5;

/** In a monorepo the site lies one level further down, as in `packages/website`. */
const WORKSPACES = /^(?:packages|apps|sites|projects|tools)$/;

/** MDX hosts make no page of these, and unlike other names that start with `_` they are no parts to import. */
const SET_ASIDE = /(?:^|\/)_(?:templates?|drafts?|archived?)(?:\/|\.mdx?$)|^templates\/[\w-]*template\.mdx$/;

export interface Publication {
  readonly publisher: Publisher;
  /** The site whose settings apply. */
  readonly site: DiskSite | undefined;
  /** The site that a translation or an old version copies. Its engine is surely the same, but not its URLs. */
  readonly mirroredSite: DiskSite | undefined;
  /** It is test data that was not named, or a copy that a package manager checks. */
  readonly isReadOnly: boolean;
}

interface Question {
  readonly targets?: readonly TargetName[] | undefined;
  readonly namedPath?: string | undefined;
}

/** Says who publishes each page, from the disk alone. */
export class Publishers {
  readonly #disk: Disk;
  readonly #detector: Detector;
  readonly #otherTools: OtherTools;
  readonly #mirrors: MirrorTrees;
  readonly #holdsSitePages = memoised((folder: string) => holdsSitePages(folder, this.#disk));
  readonly #siteTreesAt = memoised((root: string) => new SiteTrees(this.#disk, root));
  /** A site in `website/` may take its pages from `../docs`, which a search upwards misses. */
  readonly #sitesBelow: (folder: string) => Promise<DiskSite[]> = memoised(
    async (folder: string): Promise<DiskSite[]> => {
      const sites: DiskSite[] = [];
      for (const [name, kind] of this.#disk.list(folder) ?? []) {
        if (kind !== 'folder') continue;
        if (SITE_FOLDER.test(name)) sites.push(...(await this.#detector.sitesIn(join(folder, name))));
        else if (WORKSPACES.test(name)) sites.push(...(await this.#sitesBelow(join(folder, name))));
      }
      return sites;
    },
  );

  constructor(disk: Disk, detector: Detector) {
    this.#disk = disk;
    this.#detector = detector;
    this.#otherTools = new OtherTools(disk);
    this.#mirrors = new MirrorTrees(disk, detector);
  }

  async of(file: PageFile, { targets, namedPath }: Question): Promise<Publication> {
    const { sites, repositoryRoot } = await this.#detector.surroundingsOf(dirname(file.path));
    const around = ancestorsOf(dirname(file.path), repositoryRoot);
    const folders = repositoryRoot === undefined ? around.slice(0, LEVELS_WITHOUT_REPOSITORY) : around;
    const shown = (path: string): string => pathFrom(repositoryRoot ?? dirname(file.path), path) || '.';
    const isWanted = ({ generator }: DiskSite): boolean =>
      (targets?.includes(generator) ?? true) && (!isMdxFile(file) || GENERATORS[generator].readsMdx === true);
    const owner = await this.#ownerOf(file, sites, folders, isWanted);
    const site = owner ?? (targets && sites.find(isWanted));

    const testData = findTestData(file.path, folders, owner?.site.root, this.#disk);
    const isUnnamed = (path: string): boolean => namedPath === undefined || !isAtOrInside(path, namedPath);
    const isUnnamedTestData = testData !== undefined && isUnnamed(testData);
    const vendor = findVendorFolder(around.slice(0, -1), this.#disk);
    const mirror = owner || targets || isUnnamedTestData ? undefined : await this.#mirrors.originalOf(file, folders);
    const leftOut = targets ? undefined : whyLeftOut(file, shown(file.path), sites, owner);
    let publisher: Publisher;
    if (isUnnamedTestData && !targets) publisher = { kind: 'none', reason: `${shown(testData)} is test data` };
    else if (vendor && isUnnamed(vendor) && !targets)
      publisher = { kind: 'none', reason: `${shown(vendor)} holds copies of dependencies` };
    else if (leftOut && namedPath !== file.path) publisher = { kind: 'none', reason: leftOut };
    else if (owner) publisher = { kind: 'site', reason: `it is a page of the site in ${shown(owner.site.root)}` };
    else if (targets) publisher = configuredPublisher(targets);
    else if (mirror) publisher = { kind: 'unknown', reason: `its folder mirrors the pages in ${shown(mirror[1])}` };
    else publisher = this.#withoutSite(file, sites, folders, shown);
    if (testData) publisher = { ...publisher, isTestData: true };
    if (testData ?? vendor ?? leftOut) publisher = { ...publisher, needsNaming: true };
    return { publisher, site, mirroredSite: mirror?.[0], isReadOnly: isUnnamedTestData || vendor !== undefined };
  }

  async #ownerOf(
    file: PageFile,
    above: readonly DiskSite[],
    folders: readonly string[],
    isWanted: (site: DiskSite) => boolean,
  ): Promise<DiskSite | undefined> {
    const hasFile = (candidate: DiskSite): boolean => isWanted(candidate) && candidate.site.hasPage(file);
    let owner = above.find(hasFile);
    // A site that borrows the project's README does not take it away from GitHub.
    if (isRepositoryFile(file.path) && this.#otherTools.isProject(dirname(file.path))) return owner;
    for (const folder of folders) owner ??= (await this.#sitesBelow(folder)).find(hasFile);
    return owner;
  }

  #withoutSite(
    file: PageFile,
    sites: readonly DiskSite[],
    folders: readonly string[],
    shown: (path: string) => string,
  ): Publisher {
    if (isMdxFile(file)) return configuredPublisher([DEFAULT_MDX_TARGET], 'it is an MDX file that no site claims');
    const unknown = (reason: string): Publisher => ({ kind: 'unknown', reason });
    const isForGitHub = isRepositoryFile(file.path);
    const forGitHub: Publisher = { kind: 'github', reason: `GitHub shows a file named ${basename(file.path)}` };

    if (isPromptWithTags(file, shown(file.path))) return unknown('it is a prompt for a model, with tags of its own');
    const templates = this.#otherTools.templateFolderAmong(folders, sites.length > 0);
    if (templates && !(isForGitHub && templates === folders[0])) return unknown(`${shown(templates)} holds templates`);
    if (isForGitHub && (folders.length === 1 || this.#otherTools.isProject(dirname(file.path)))) return forGitHub;
    const hidden = folders.slice(0, -1).find((folder) => /^\.(?!docs?$|\w*(?:site|press|book))/.test(basename(folder)));
    if (hidden) return { kind: 'github', reason: `site generators pass over ${shown(hidden)}` };

    const config = this.#otherTools.configFor(folders, isForGitHub);
    if (config) return unknown(`${shown(config)} belongs to a tool that may publish it`);
    const field = pageFieldIn(file);
    if (field) return unknown(`its front matter has the key "${field}"`);
    if (isForGitHub) return forGitHub;
    if (this.#holdsSitePages(dirname(file.path))) return unknown('the pages beside it have the front matter of a site');
    const syntax = foreignSyntaxIn(file);
    if (syntax) return unknown(`it has ${syntax}, which is another engine's syntax`);
    const root = this.#disk.repositoryOf(dirname(file.path));
    const tree = root && this.#siteTreesAt(root).treeAmong(file, folders);
    return tree ? unknown(`the pages in ${shown(tree)} are written or laid out for a site`) : NOTHING_POINTS_ELSEWHERE;
  }
}

function whyLeftOut(
  file: PageFile,
  name: string,
  sites: readonly DiskSite[],
  owner: DiskSite | undefined,
): string | undefined {
  const isCompiled = owner ? GENERATORS[owner.generator].readsMdx : isMdxFile(file);
  if (isCompiled && SET_ASIDE.test(name) && !owner?.site.treatmentOf(file).settings.isBuilt?.())
    return 'it is a blank for new pages, or set aside';
  return sites.flatMap(({ site }) => site.whyLeftOut?.(file) ?? [])[0];
}
