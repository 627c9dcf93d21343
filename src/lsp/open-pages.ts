import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { BuiltInRules } from '../config/catalogue.js';
import { pathInside } from '../files/paths.js';
import { NO_FILE } from '../run/linter.js';
import type { RunOptions } from '../run/options.js';
import { isPage, Page, pathOf } from './page.js';
import { Workspace, type Checked, type Unchecked } from './workspace.js';

/** An edited page is linted at once. What its edit means for the site and for other pages waits this long. */
const SETTLE_MS = 100;
/** These count once they are saved. Half typed, they would give a new error at each key. */
const CONFIG_FILE = /\.(?:toml|ya?ml|jsonc?|[cm]?[jt]s|markdownlintrc|gitignore)$/;

export interface PageListener {
  onResult(result: Checked | Unchecked): void;
  /** After each round of linting: all that is now wrong with configs. */
  onFaults(errors: readonly string[], warnings: readonly string[]): void;
  onFailure(error: unknown): void;
}

interface OpenPage {
  readonly document: TextDocument;
  readonly path: string;
  result?: Checked | Unchecked;
}

/** Knows what the editor has open, and lints each page again when it, or anything that it depends on, changes. */
export class OpenPages {
  readonly #options: RunOptions;
  readonly #builtIn: BuiltInRules;
  readonly #listener: PageListener;
  readonly #pages = new Map<string, OpenPage>();
  /** By path. Templates and other files that are no pages are here too. */
  readonly #texts = new Map<string, TextDocument>();
  readonly #workspaces = new Map<string, Workspace>();
  readonly #edited = new Set<OpenPage>();
  readonly #outdated = new Set<OpenPage>();
  #folders: readonly string[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #isLinting = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: RunOptions, builtIn: BuiltInRules, listener: PageListener) {
    this.#options = options;
    this.#builtIn = builtIn;
    this.#listener = listener;
  }

  setFolders(folders: readonly string[]): void {
    this.#folders = folders;
    for (const page of this.#pages.values()) this.#outdated.add(page);
    this.#settleSoon();
  }

  /** For a document that was opened or edited. */
  edit(document: TextDocument): void {
    const path = pathOf(document.uri);
    if (path !== undefined && !CONFIG_FILE.test(path)) {
      this.#texts.set(path, document);
      this.noteChange(path);
    }
    if (!isPage(document)) return;
    const known = this.#pages.get(document.uri);
    const page = known?.document === document ? known : { document, path: path ?? NO_FILE };
    this.#pages.set(document.uri, page);
    this.#edited.add(page);
    void this.#lintWaiting();
  }

  close({ uri }: TextDocument): void {
    this.#pages.delete(uri);
    const path = pathOf(uri);
    if (path !== undefined && this.#texts.delete(path)) this.noteChange(path);
    this.#settleSoon();
  }

  noteChange(path: string): void {
    for (const { live } of this.#workspaces.values()) live.noteChange(path);
  }

  /** Answers a request about a page as it is now. Null for one that is not open. */
  ask<Answer>(
    uri: string,
    answer: (result: Checked | Unchecked, workspace: Workspace) => Answer | Promise<Answer>,
  ): Promise<Answer | null> {
    return this.#inTurn(async () => {
      this.#applyChanges();
      const page = this.#pages.get(uri);
      if (!page) return null;
      const isFresh = !this.#edited.has(page) && !this.#outdated.has(page);
      const result = (isFresh && page.result) || (await this.#lint(page));
      return result ? answer(result, this.#workspaceOf(page)) : null;
    });
  }

  stop(): void {
    this.#pages.clear();
    this.#dropUnusedWorkspaces([]);
    clearTimeout(this.#timer);
  }

  /** One task at a time, so that no linter is replaced while it is in use. */
  #inTurn<Value>(task: () => Value | Promise<Value>): Promise<Value> {
    const done = this.#queue.then(task);
    this.#queue = done.catch((error: unknown) => this.#listener.onFailure(error));
    return done;
  }

  #settleSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#inTurn(() => this.#applyChanges()).catch(() => undefined);
    }, SETTLE_MS);
  }

  #applyChanges(): void {
    this.#dropUnusedWorkspaces(this.#folders);
    for (const [folder, { live }] of this.#workspaces) {
      if (!live.update().outdated) continue;
      for (const page of this.#pages.values()) if (this.#folderOf(page) === folder) this.#outdated.add(page);
    }
    void this.#lintWaiting();
  }

  async #lintWaiting(): Promise<void> {
    if (this.#isLinting) return;
    this.#isLinting = true;
    for (;;) {
      // Edits that have already arrived are read first, so that a slow page does not lag behind the typing.
      await nextTurn();
      const [page] = [...this.#edited, ...this.#outdated];
      if (!page) break;
      const isWaiting = (): boolean => this.#edited.has(page) || this.#outdated.has(page);
      await this.#inTurn(async () => isWaiting() && (await this.#lint(page))).catch(() => undefined);
    }
    this.#isLinting = false;
    const errors = [...this.#pages.values()].flatMap(({ result }) => (result?.state === 'failed' ? result.reason : []));
    const warnings = [...this.#workspaces.values()].flatMap((workspace) => workspace.notices());
    this.#listener.onFaults(errors, warnings);
  }

  async #lint(open: OpenPage): Promise<Checked | Unchecked | undefined> {
    const { document } = open;
    const isOpen = (): boolean => this.#pages.get(document.uri) === open;
    this.#edited.delete(open);
    this.#outdated.delete(open);
    if (!isOpen()) return undefined;
    open.result = await this.#workspaceOf(open).check(new Page(document.uri, document.getText(), document.version));
    if (isOpen()) this.#listener.onResult(open.result);
    return open.result;
  }

  /** The innermost workspace folder around a page. One outside them all is linted as from its own folder. */
  #folderOf({ path }: OpenPage): string {
    const folders = this.#folders.length > 0 ? this.#folders : [this.#options.cwd];
    if (path === NO_FILE) return folders[0] ?? this.#options.cwd;
    const around = folders.filter((folder) => pathInside(folder, path));
    return around.sort((a, b) => b.length - a.length)[0] ?? dirname(path);
  }

  #workspaceOf(page: OpenPage): Workspace {
    const cwd = this.#folderOf(page);
    const workspace =
      this.#workspaces.get(cwd) ??
      new Workspace({ ...this.#options, cwd }, this.#builtIn, {
        onChange: () => this.#settleSoon(),
        openText: (path) => this.#texts.get(path)?.getText(),
      });
    this.#workspaces.set(cwd, workspace);
    return workspace;
  }

  #dropUnusedWorkspaces(kept: readonly string[]): void {
    const used = new Set([...kept, ...Array.from(this.#pages.values(), (page) => this.#folderOf(page))]);
    for (const [folder, { live }] of this.#workspaces) {
      if (used.has(folder)) continue;
      live.close();
      this.#workspaces.delete(folder);
    }
  }
}
