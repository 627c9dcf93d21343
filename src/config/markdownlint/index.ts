import { basename, dirname } from 'node:path';
import type { Severity } from '../../engine/messages.js';
import type { LintSettings } from '../../engine/settings.js';
import { byPath, foldersAbove } from '../../files/paths.js';
import { readComments } from './comments.js';
import {
  readCli2File,
  readFolder,
  type Cli2File,
  type FolderConfig,
  type Override,
  type NotesFor,
  type ResolveConfig,
} from './folder.js';
import { isWithin } from './path-tests.js';
import { withExtended, type Settings } from './read.js';
import type { StyleRules } from './rule-names.js';
import { evaluateConfig } from './rule-settings.js';

export { findRuleIds } from './rule-names.js';

const MAX_LIST_LENGTH = 90;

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
  readonly #chains = new Map<string, string[]>();
  #explicit: Cli2File | undefined;

  constructor({ rules, cwd, readFiles = true }: { rules: StyleRules; cwd: string; readFiles?: boolean }) {
    this.#rules = rules;
    this.#cwd = cwd;
    this.#readFiles = readFiles;
  }

  /** For each file read so far, its settings that have no effect. */
  get withoutEffect(): ReadonlyMap<string, ReadonlySet<string>> {
    return this.#unsupported;
  }

  get filesRead(): string[] {
    return [...this.#folders.values()].flatMap(({ files }) => files);
  }

  /** One at most, however many files have settings without effect. */
  get warnings(): { filePath: string; message: string }[] {
    const [filePath] = [...this.#unsupported.keys()].sort(
      (a, b) => dirname(a).length - dirname(b).length || byPath(a, b),
    );
    if (filePath === undefined) return [];
    const own = [...(this.#unsupported.get(filePath) ?? [])];
    const shown = own.filter((_, at) => at === 0 || own.slice(0, at + 1).join(', ').length <= MAX_LIST_LENGTH);
    const more = new Set([...this.#unsupported.values()].flatMap((settings) => [...settings])).size - shown.length;
    const rest = more > 0 ? ` and ${more} more, which --print-config PAGE lists` : '';
    return [{ filePath, message: `These markdownlint settings have no effect: ${shown.join(', ')}${rest}.` }];
  }

  settingsFor(filePath: string, origin?: Origin): MarkdownlintSettings {
    const folders = this.#configuredFolders(filePath, origin);
    const overrides = folders.find(({ cli2 }) => cli2?.overrides)?.cli2?.overrides ?? [];
    const index = overrides.findIndex(({ appliesTo }) => appliesTo(folders[0]?.path ?? '', filePath));
    const key = JSON.stringify([folders[0]?.path, index, origin]);
    let settings = this.#settings.get(key);
    if (!settings) this.#settings.set(key, (settings = this.#evaluate(folders, overrides[index], origin)));
    return settings;
  }

  /** Whether `globs` name the pages to lint, and not this one. */
  isOutsideGlobs(filePath: string, origin?: Origin): boolean {
    const top = this.#foldersAbove(filePath, origin).at(-1);
    const globs = top === undefined ? undefined : this.#read(top).cli2?.globs;
    return globs?.selects === true && globs.verdictOn(top ?? '', filePath) !== 'included';
  }

  isIgnored(filePath: string, origin?: Origin): boolean {
    const paths = this.#foldersAbove(filePath, origin);
    const top = paths.at(-1);
    if (top === undefined) return false;
    // These come first, so that nothing is read in a folder that they rule out.
    const { cli2 } = this.#read(top);
    if (cli2?.globs?.verdictOn(top, filePath) === 'excluded' || cli2?.ignores?.(top, filePath)) return true;
    if (paths.toReversed().some((path) => this.#read(path).ignoreFile?.(path, filePath))) return true;

    // markdownlint-cli2 applies the nearest `ignores` from the nearest folder that has any configuration.
    const folders = this.#configuredFolders(filePath, origin);
    const ignores = folders.find((folder) => folder.cli2?.ignores)?.cli2?.ignores;
    return folders[0] !== undefined && ignores?.(folders[0].path, filePath) === true;
  }

  /** The `config` of a markdownlint-cli2 file that is named on the command line. Undefined for any other file. */
  readExplicit(filePath: string): Settings | undefined {
    if (!basename(filePath).includes('markdownlint-cli2.')) return undefined;
    this.#explicit = readCli2File(filePath, this.#notesFor(filePath), this.#resolveConfig);
    return this.#explicit.config ?? {};
  }

  #evaluate(folders: readonly FolderConfig[], override: Override | undefined, origin?: Origin): MarkdownlintSettings {
    const flat = origin?.flat && this.#resolveConfig(origin.flat, origin.filePath);
    const ruleFile = decisiveRuleFile(folders);
    const merged = folders.reduceRight<Settings>((above, { cli2 }) => ({ ...above, ...cli2?.config }), { ...flat });
    const overridden = { ...(override?.merges === false ? {} : merged), ...override?.config };
    const config = ruleFile ? { ...flat, ...ruleFile } : overridden;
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
    const key = `${dirname(filePath)}\0${origin?.filePath ?? ''}`;
    const known = this.#chains.get(key);
    if (known) return known;
    const home = origin && dirname(origin.filePath);
    const top = home !== undefined && isWithin(home, this.#cwd) ? home : this.#cwd;
    const chain = [...foldersAbove(filePath).filter((folder) => !isWithin(folder, top)), top];
    this.#chains.set(key, chain);
    return chain;
  }

  #read(folder: string): FolderConfig {
    let config = this.#folders.get(folder);
    if (!config) {
      config = readFolder(folder, this.#notesFor, this.#resolveConfig);
      if (this.#explicit && folder === this.#cwd) config = { ...config, cli2: layOver(this.#explicit, config.cli2) };
      this.#folders.set(folder, config);
    }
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
function decisiveRuleFile(folders: readonly FolderConfig[]): Settings | undefined {
  const nearest = folders.find(({ ruleFile, cli2 }) => ruleFile ?? cli2?.config);
  return nearest === folders[0] || !nearest?.cli2?.config ? nearest?.ruleFile : undefined;
}

/** A file that `--config` names counts as one of the working folder. Its `config` comes in with the origin. */
function layOver(explicit: Cli2File, own: Cli2File | undefined): Cli2File {
  return {
    config: own?.config,
    noInlineConfig: own?.noInlineConfig ?? explicit.noInlineConfig,
    ignores: own?.ignores ?? explicit.ignores,
    globs: own?.globs ?? explicit.globs,
    overrides: own?.overrides ?? explicit.overrides,
  };
}
