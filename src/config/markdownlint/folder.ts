import { join, relative, sep } from 'node:path';
import ignore from 'ignore';
import picomatch from 'picomatch';
import { CLI2_FILES, IGNORE_FILE, RULE_FILES, firstExisting } from './detect.js';
import { MarkdownlintConfigError } from './error.js';
import { isScript, isSettings, readSettings, readText, type NoteUnsupported, type Settings } from './read.js';

/** What markdownlint's files in one folder say. */
export interface FolderConfig {
  /** From `.markdownlint.*`. It replaces what the folders above say. */
  readonly ruleFile: Settings | undefined;
  /** The `config` of `.markdownlint-cli2.*`. It merges with that of the folders above. */
  readonly cli2Config: Settings | undefined;
  readonly noInlineConfig: boolean | undefined;
  readonly ignores: (filePath: string) => boolean;
}

/** Gives the function that takes one file's unsupported settings. */
export type NotesFor = (filePath: string) => NoteUnsupported;

/** Checks a rule configuration and lays it over those that it extends. */
export type ResolveConfig = (config: Settings, filePath: string) => Settings;

/** The last four change only what markdownlint-cli2 prints, or ask for what mdproof does anyway. */
const HANDLED_KEYS = new Set(
  '$schema config ignores globs noInlineConfig gitignore noBanner noProgress showFound'.split(' '),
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
  const cli2 = cli2Path === undefined ? undefined : readCli2File(cli2Path, notesFor(cli2Path));
  const ignoreFile =
    ignorePath === undefined ? undefined : ignore({ allowRelativePaths: true }).add(readText(ignorePath));
  return {
    ruleFile: rulePath === undefined ? undefined : resolveConfig(readSettings(rulePath), rulePath),
    cli2Config: cli2?.config && resolveConfig(cli2.config, cli2.filePath),
    noInlineConfig: cli2?.noInlineConfig,
    ignores(filePath) {
      if (!cli2 && !ignoreFile) return false;
      const path = relative(folder, filePath).split(sep).join('/');
      return Boolean(cli2?.ignores(path)) || Boolean(ignoreFile?.ignores(path));
    },
  };
}

interface Cli2File {
  readonly filePath: string;
  readonly config: Settings | undefined;
  readonly noInlineConfig: boolean | undefined;
  readonly ignores: (relativePath: string) => boolean;
}

export function readCli2File(filePath: string, note: NoteUnsupported): Cli2File {
  const settings = readSettings(filePath);
  for (const [key, value] of Object.entries(settings)) {
    const isSet = Array.isArray(value) ? value.length > 0 : Boolean(value);
    if (isSet && !HANDLED_KEYS.has(key)) note(key);
  }
  const config = settings.config ?? undefined;
  if (config !== undefined && !isSettings(config)) {
    throw new MarkdownlintConfigError(filePath, '"config" must be an object.');
  }
  const globs = globsIn(settings, 'globs', filePath);
  const excluded = globs.filter((glob) => /^[!#]/.test(glob)).map((glob) => glob.slice(1));
  if (excluded.length < globs.length) note('globs that add files (name those on the command line)');
  return {
    filePath,
    config,
    noInlineConfig: settings.noInlineConfig === undefined ? undefined : Boolean(settings.noInlineConfig),
    ignores: matcherOf([...excluded, ...globsIn(settings, 'ignores', filePath)]),
  };
}

function globsIn(settings: Settings, key: string, filePath: string): string[] {
  const globs: unknown[] = [settings[key] ?? []].flat();
  if (globs.every((glob) => typeof glob === 'string')) return globs;
  throw new MarkdownlintConfigError(filePath, `"${key}" must be a list of globs.`);
}

/** A glob that matches a folder covers all that is in it. One that starts with `!` takes files back. */
function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.flatMap((glob) => {
    const pattern = glob.replace(/^!|\/$/g, '');
    return pattern ? { keeps: glob.startsWith('!'), test: picomatch([pattern, `${pattern}/**`], { dot: true }) } : [];
  });
  return (path) => matchers.findLast(({ test }) => test(path))?.keeps === false;
}
