import { join } from 'node:path';
import { isMarkdownName } from '../../files/paths.js';
import { Place } from '../error.js';
import { isRecord } from '../rule-options.js';
import { CLI2_FILES, IGNORE_FILE, RULE_FILES, firstExisting } from './detect.js';
import { globList, globTest, ignoreFileTest, isNegated, type GlobList, type PathTest } from './path-tests.js';
import { isScript, readSettings, readText, type NoteUnsupported, type Settings } from './read.js';

/** What markdownlint's files in one folder say. */
export interface FolderConfig {
  readonly path: string;
  /** The files that were read. */
  readonly files: readonly string[];
  /** From `.markdownlint.*`. It replaces what the folders above say. */
  readonly ruleFile: Settings | undefined;
  readonly cli2: Cli2File | undefined;
  /** From `.markdownlintignore`. */
  readonly ignoreFile: PathTest | undefined;
}

/** What a `.markdownlint-cli2.*` file says. A setting that it leaves out comes from the folders above. */
export interface Cli2File {
  /** It merges with that of the folders above. */
  readonly config: Settings | undefined;
  readonly noInlineConfig: boolean | undefined;
  readonly ignores: PathTest | undefined;
  readonly globs: Globs | undefined;
  readonly overrides: readonly Override[] | undefined;
}

export interface Globs {
  readonly verdictOn: GlobList;
  /** Whether any names pages to lint, where the others only leave some out. */
  readonly selects: boolean;
}

export interface Override {
  readonly appliesTo: PathTest;
  readonly config: Settings;
  readonly merges: boolean;
}

/** Gives the function that takes one file's unsupported settings. */
export type NotesFor = (filePath: string) => NoteUnsupported;

/** Checks a rule configuration and lays it over those that it extends. */
export type ResolveConfig = (config: Settings, filePath: string) => Settings;

/** The last four change only what markdownlint-cli2 prints, or ask for what mdproof does anyway. */
const HANDLED_KEYS = new Set(
  '$schema config ignores globs overrides noInlineConfig gitignore noBanner noProgress showFound'.split(' '),
);

export function readFolder(folder: string, notesFor: NotesFor, resolveConfig: ResolveConfig): FolderConfig {
  const find = (names: readonly string[]): string | undefined => {
    const name = firstExisting(folder, names);
    if (name === undefined) return undefined;
    const path = join(folder, name);
    if (!isScript(path)) return path;
    notesFor(path)('configuration in JavaScript (write it as JSON or YAML)');
    return undefined;
  };
  const [rulePath, cli2Path, ignorePath] = [RULE_FILES, CLI2_FILES, [IGNORE_FILE]].map(find);
  return {
    path: folder,
    files: [cli2Path, rulePath, ignorePath].filter((path) => path !== undefined),
    ruleFile: rulePath === undefined ? undefined : resolveConfig(readSettings(rulePath), rulePath),
    cli2: cli2Path === undefined ? undefined : readCli2File(cli2Path, notesFor(cli2Path), resolveConfig),
    ignoreFile: ignorePath === undefined ? undefined : ignoreFileTest(readText(ignorePath)),
  };
}

export function readCli2File(filePath: string, note: NoteUnsupported, resolveConfig: ResolveConfig): Cli2File {
  const settings = readSettings(filePath);
  for (const [key, value] of Object.entries(settings)) {
    const isSet = Array.isArray(value) ? value.length > 0 : Boolean(value);
    if (isSet && !HANDLED_KEYS.has(key)) note(key);
  }
  const config = settings.config ?? undefined;
  if (config !== undefined && !isRecord(config)) {
    throw new Place(filePath).error('"config" must be an object.');
  }
  const globs = globsIn(settings, 'globs', filePath);
  // mdproof looks for Markdown alone, unless the command line names other files.
  const isForOtherFiles = (glob: string): boolean => !isNegated(glob) && /\*\.\w+$/.test(glob) && !isMarkdownName(glob);
  for (const glob of globs.filter(isForOtherFiles)) note(`the glob ${glob} (name it on the command line)`);
  return {
    config: config && resolveConfig(config, filePath),
    noInlineConfig: settings.noInlineConfig === undefined ? undefined : Boolean(settings.noInlineConfig),
    ignores: settings.ignores === undefined ? undefined : globTest(globsIn(settings, 'ignores', filePath)),
    globs: globs.length > 0 ? { verdictOn: globList(globs), selects: !globs.every(isNegated) } : undefined,
    overrides: settings.overrides === undefined ? undefined : overridesIn(settings, filePath, note, resolveConfig),
  };
}

function overridesIn(settings: Settings, filePath: string, note: NoteUnsupported, resolve: ResolveConfig): Override[] {
  return [settings.overrides ?? []].flat().flatMap((override: unknown, index): Override[] => {
    const filter = isRecord(override) ? globsIn(override, 'filter', filePath) : [];
    const { config, combine } = isRecord(override) ? override : {};
    if (filter.length === 0 || !isRecord(config) || (combine !== 'merge' && combine !== 'replace')) {
      note(`overrides[${index}] (it needs filter, config and combine)`);
      return [];
    }
    const appliesTo = globTest(filter.every(isNegated) ? ['**', ...filter] : filter);
    return [{ appliesTo, config: resolve(config, filePath), merges: combine === 'merge' }];
  });
}

function globsIn(settings: Settings, key: string, filePath: string): string[] {
  const globs: unknown[] = [settings[key] ?? []].flat();
  if (globs.every((glob) => typeof glob === 'string')) return globs;
  throw new Place(filePath).error(`"${key}" must be a list of globs.`);
}
