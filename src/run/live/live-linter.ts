import { basename, dirname } from 'node:path';
import { BASELINE_NAME } from '../../baseline/locate.js';
import type { BuiltInRules } from '../../config/catalogue.js';
import { CONFIG_FILE_NAMES } from '../../config/files.js';
import { CLI2_FILES, IGNORE_FILE, RULE_FILES } from '../../config/markdownlint/detect.js';
import { readWithImports } from '../../config/module-files.js';
import { ancestorsOf } from '../../files/paths.js';
import { SiteFinder } from '../../site/index.js';
import { Linter } from '../linter.js';
import type { RunOptions } from '../options.js';
import { FolderWatcher } from './folder-watcher.js';
import { SiteFiles, type OpenText } from './site-files.js';

/** The files that count for every page below them, merely by being there. */
const SETTINGS_NAMES: ReadonlySet<string> = new Set([
  ...CONFIG_FILE_NAMES,
  ...RULE_FILES,
  ...CLI2_FILES,
  IGNORE_FILE,
  BASELINE_NAME,
  '.gitignore',
]);

/** What was dropped because of some changes. */
export interface Update {
  /** The paths at which something may have changed. */
  readonly paths: ReadonlySet<string>;
  /** `settings`: all is read again. `site`: some answers of the site may differ. */
  readonly outdated: 'settings' | 'site' | undefined;
}

export interface LiveHooks {
  /** Something may have changed. Call `update` soon. */
  readonly onChange: () => void;
  readonly openText?: OpenText;
}

/** Keeps a linter, with its configs, baselines and sites, true to files that change. */
export class LiveLinter {
  linter: Linter;
  readonly #builtIn: BuiltInRules;
  readonly #hooks: LiveHooks;
  readonly #watcher = new FolderWatcher((path) => this.noteChange(path));
  readonly #settingsFolders = new Set<string>();
  readonly #settingsFiles = new Set<string>();
  #files: SiteFiles;
  #changed = new Set<string>();
  #hasFailed = false;

  constructor(options: RunOptions, builtIn: BuiltInRules, hooks: LiveHooks) {
    this.#builtIn = builtIn;
    this.#hooks = hooks;
    this.linter = new Linter(options, builtIn);
    this.#files = this.#reopenSites();
    this.watchFolder(options.cwd);
  }

  /** For a folder with pages: it and those above it may get settings. */
  watchFolder(folder: string): void {
    if (this.#settingsFolders.has(folder)) return;
    for (const each of ancestorsOf(folder)) {
      this.#settingsFolders.add(each);
      this.#watcher.add(each);
    }
  }

  /** Runs a step that may load settings, and then watches what it has loaded, or has failed to. */
  async loading<Value>(step: (linter: Linter) => Promise<Value>): Promise<Value> {
    try {
      return await step(this.linter);
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    } finally {
      const { files, markdownlint } = this.linter.configs;
      const unseen = [...files.wanted, ...(markdownlint?.filesRead ?? [])].filter(
        (path) => !this.#settingsFiles.has(path),
      );
      for (const path of readWithImports(unseen).keys()) {
        this.#settingsFiles.add(path);
        this.#watcher.add(dirname(path));
      }
    }
  }

  /** To be told of each text that is linted. */
  notePage(path: string, text: string | undefined): void {
    this.#files.notePage(path, text);
  }

  /** For a change that the watcher may not see: one in an editor's text, or one that an editor reports. */
  noteChange(path: string): void {
    this.#changed.add(path);
    this.#hooks.onChange();
  }

  /** Drops whatever the changes so far have outdated. Nothing is read again until a page needs it. */
  update(): Update {
    const paths = new Set([...this.#changed].flatMap((path) => this.#files.namesOf(path)));
    this.#changed = new Set();
    const movedFolders = [...paths]
      .flatMap((path) => [dirname(path), path])
      .filter((path) => this.#watcher.catchUp(path));
    // What a failed config lacks may be anything, such as a package that is yet to be installed.
    const mayBeMended = this.#hasFailed && paths.size > 0;
    if (mayBeMended || movedFolders.length > 0 || [...paths].some((path) => this.#holdsSettings(path))) {
      this.linter = new Linter(this.linter.options, this.#builtIn);
      this.#files = this.#reopenSites();
      this.#settingsFiles.clear();
      this.#hasFailed = false;
      return { paths, outdated: 'settings' };
    }

    let outdated: Update['outdated'];
    for (const path of paths) {
      const part = this.#files.outdatedBy(path);
      if (part) outdated = 'site';
      if (part === 'page') this.linter.sites.forgetPage(path);
      if (part === 'site') this.#files = this.#reopenSites();
    }
    return { paths, outdated };
  }

  close(): void {
    this.#watcher.close();
  }

  #holdsSettings(path: string): boolean {
    return (
      this.#settingsFiles.has(path) || (SETTINGS_NAMES.has(basename(path)) && this.#settingsFolders.has(dirname(path)))
    );
  }

  #reopenSites(): SiteFiles {
    const files = new SiteFiles(this.#hooks.openText ?? (() => undefined), this.#watcher);
    this.linter.sites = new SiteFinder(files);
    return files;
  }
}
