import { basename, dirname } from 'node:path';
import type { Severity } from '../../engine/messages.js';
import type { LintSettings } from '../../engine/settings.js';
import { foldersAbove } from '../../files/paths.js';
import { readComments } from './comments.js';
import { readCli2File, readFolder, type FolderConfig, type NotesFor, type ResolveConfig } from './folder.js';
import { isWithin } from './path-tests.js';
import { withExtended, type Settings } from './read.js';
import type { StyleRules } from './rule-names.js';
import { evaluateConfig } from './rule-settings.js';

export { findRuleIds } from './rule-names.js';

/** The mdproof configuration file that turned the preset on. */
export interface Origin {
  readonly filePath: string;
  /** Its content, when that is in markdownlint's flat shape. */
  readonly flat?: Settings | undefined;
}

/** What the `markdownlint` preset means in one folder. */
export interface MarkdownlintSettings {
  /** Every style rule. Severity 0 is off. */
  readonly rules: ReadonlyMap<string, { readonly severity: 0 | Severity; readonly options: readonly unknown[] }>;
  readonly readForeignDirectives: NonNullable<LintSettings['readForeignDirectives']>;
  /** Changes whenever these settings do. */
  readonly fingerprint: string;
}

/** Reads markdownlint's configuration files for one run, each of them once. */
export class MarkdownlintConfigs {
  readonly #rules: StyleRules;
  readonly #cwd: string;
  readonly #readFiles: boolean;
  readonly #folders = new Map<string, FolderConfig>();
  readonly #settings = new Map<string, MarkdownlintSettings>();
  readonly #unsupported = new Map<string, Set<string>>();

  constructor({ rules, cwd, readFiles = true }: { rules: StyleRules; cwd: string; readFiles?: boolean }) {
    this.#rules = rules;
    this.#cwd = cwd;
    this.#readFiles = readFiles;
  }

  /** One for each file read so far that has settings without effect. */
  get warnings(): { filePath: string; message: string }[] {
    return [...this.#unsupported].map(([filePath, settings]) => ({
      filePath,
      message: `These markdownlint settings are not supported and have no effect: ${[...settings].join(', ')}.`,
    }));
  }

  settingsFor(filePath: string, origin?: Origin): MarkdownlintSettings {
    const key = JSON.stringify([dirname(filePath), origin]);
    let settings = this.#settings.get(key);
    if (!settings) this.#settings.set(key, (settings = this.#evaluate(filePath, origin)));
    return settings;
  }

  isIgnored(filePath: string, origin?: Origin): boolean {
    const paths = this.#foldersAbove(filePath, origin);
    const top = paths.at(-1);
    if (top === undefined) return false;
    // These come first, so that nothing is read in a folder that they rule out.
    const { cli2 } = this.#read(top);
    if (cli2?.excludes(top, filePath) || cli2?.ignores?.(top, filePath)) return true;
    if (paths.toReversed().some((path) => this.#read(path).ignoreFile?.(path, filePath))) return true;

    // markdownlint-cli2 applies the nearest `ignores` from the nearest folder that has any configuration.
    const folders = this.#configuredFolders(filePath, origin);
    const ignores = folders.find((folder) => folder.cli2?.ignores)?.cli2?.ignores;
    return folders[0] !== undefined && ignores?.(folders[0].path, filePath) === true;
  }

  /** The `config` of a markdownlint-cli2 file that is named on the command line. Undefined for any other file. */
  readExplicit(filePath: string): Settings | undefined {
    if (!basename(filePath).includes('markdownlint-cli2.')) return undefined;
    return readCli2File(filePath, this.#notesFor(filePath), this.#resolveConfig).config ?? {};
  }

  #evaluate(filePath: string, origin: Origin | undefined): MarkdownlintSettings {
    const folders = this.#configuredFolders(filePath, origin);
    const flat = origin?.flat && this.#resolveConfig(origin.flat, origin.filePath);
    const config = { ...flat, ...inheritedConfig(folders) };
    const settings = evaluateConfig(config, this.#rules, () => undefined);
    const noInlineConfig = folders.find(({ cli2 }) => cli2?.noInlineConfig !== undefined)?.cli2?.noInlineConfig;
    const page = { styleRules: this.#rules, config, settings };
    return {
      rules: new Map(
        [...settings].map(([id, { enabled, severity, options }]) => [
          id,
          { severity: enabled ? severity : 0, options },
        ]),
      ),
      readForeignDirectives: (document, rules) => (noInlineConfig ? undefined : readComments(document, rules, page)),
      fingerprint: JSON.stringify([config, noInlineConfig]),
    };
  }

  #configuredFolders(filePath: string, origin: Origin | undefined): FolderConfig[] {
    return this.#foldersAbove(filePath, origin)
      .map((folder) => this.#read(folder))
      .filter(({ ruleFile, cli2 }) => ruleFile ?? cli2);
  }

  /**
   * The folders whose files apply, nearest first. markdownlint-cli2 stops at the working folder, which also stands in
   * for the common parent of a page outside it. An mdproof configuration further up extends the search to its folder.
   */
  #foldersAbove(filePath: string, origin: Origin | undefined): string[] {
    if (!this.#readFiles) return [];
    const home = origin && dirname(origin.filePath);
    const top = home !== undefined && isWithin(home, this.#cwd) ? home : this.#cwd;
    return [...foldersAbove(filePath).filter((folder) => !isWithin(folder, top)), top];
  }

  #read(folder: string): FolderConfig {
    let config = this.#folders.get(folder);
    if (!config) this.#folders.set(folder, (config = readFolder(folder, this.#notesFor, this.#resolveConfig)));
    return config;
  }

  readonly #notesFor: NotesFor = (filePath) => (setting) => {
    this.#unsupported.set(filePath, (this.#unsupported.get(filePath) ?? new Set<string>()).add(setting));
  };

  readonly #resolveConfig: ResolveConfig = (own, filePath) => {
    const note = this.#notesFor(filePath);
    const config = withExtended(own, filePath, note);
    // Evaluated here only to learn which file holds an unknown rule or option.
    evaluateConfig(config, this.#rules, note);
    return config;
  };
}

/**
 * A `.markdownlint.*` file counts alone, and the `config`s of markdownlint-cli2 files merge. The nearer kind wins. In
 * a folder with both, the first kind wins, but a configured folder below it inherits the second.
 */
function inheritedConfig(folders: readonly FolderConfig[]): Settings {
  const nearest = folders.find(({ ruleFile, cli2 }) => ruleFile ?? cli2?.config);
  if (nearest?.ruleFile && (nearest === folders[0] || !nearest.cli2?.config)) return nearest.ruleFile;
  return folders.reduceRight((merged, { cli2 }) => ({ ...merged, ...cli2?.config }), {});
}
