import { isAbsolute, relative, sep } from 'node:path';
import type { LintResult, Message } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import { escapeControls } from './escape.js';

/** 0 is no colour; 1 to 3 are 16, 256 and 16 million colours. */
export type ColorLevel = 0 | 1 | 2 | 3;

/** What a formatter knows about the run. Formatters read nothing from disk or from the environment. */
export interface FormatterContext {
  /** `stylish`, `pretty` and `unix` show paths relative to this. Without it they are absolute. */
  readonly cwd?: string | undefined;
  /** The repository's root, with symbolic links resolved, for the formats that CI reads. Defaults to `cwd`. */
  readonly root?: string | undefined;
  /** Resolves symbolic links, since GitHub and `git apply` know a file by its real path alone. */
  readonly realPath?: ((filePath: string) => string) | undefined;
  readonly color?: ColorLevel | undefined;
  /** The width of the terminal. Without it no line is wrapped. */
  readonly columns?: number | undefined;
  /** mdproof's version. */
  readonly version?: string | undefined;
  /** An absolute URL at which to read about mdproof. */
  readonly homepage?: string | undefined;
  /** The `meta` of each rule that ran, by ID. */
  readonly rulesMeta?: Readonly<Record<string, Rule['meta']>> | undefined;
  /** The page that documents a rule, in Markdown. */
  readonly ruleDocs?: ((ruleId: string) => string | undefined) | undefined;
  /** Set when `--max-warnings` was exceeded, as in ESLint. */
  readonly maxWarningsExceeded?: { readonly maxWarnings: number; readonly foundWarnings: number } | undefined;
  /** Takes a notice for the user that is no part of the report. */
  readonly warn?: ((notice: string) => void) | undefined;
}

/** Turns results into a report. A module given to `--format` has one as its default export. */
export type Formatter = (results: readonly LintResult[], context?: FormatterContext) => string | Promise<string>;

/** The path from a folder to a file in it, or undefined for a file elsewhere. */
function pathWithin(folder: string | undefined, filePath: string): string | undefined {
  if (!isAbsolute(filePath)) return filePath;
  if (folder === undefined) return undefined;
  const path = relative(folder, filePath);
  return path === '' || path.split(sep, 1)[0] === '..' || isAbsolute(path) ? undefined : path;
}

/** The path as git has it, with `/` between folders. A file outside the repository keeps its absolute path. */
export function repositoryPath(filePath: string, { cwd, root = cwd, realPath }: FormatterContext): string {
  const path = pathWithin(root, realPath?.(filePath) ?? filePath) ?? pathWithin(root, filePath);
  return path?.replaceAll(sep, '/') ?? filePath;
}

/** For a report that leaves this machine: as `repositoryPath`, but a file outside the repository starts with `../`. */
export function portablePath(filePath: string, context: FormatterContext): string {
  const { cwd, root = cwd } = context;
  const path = repositoryPath(filePath, context);
  return root !== undefined && isAbsolute(path) ? relative(root, path).replaceAll(sep, '/') : path;
}

/** The path as a person reads it, safe for a terminal. */
export function displayPath(filePath: string, { cwd }: FormatterContext): string {
  return escapeControls(pathWithin(cwd, filePath) ?? filePath);
}

/** For formats in which every problem needs a rule. */
export const ruleNameOf = ({ ruleId }: Message): string => ruleId ?? 'mdproof';

export const severityNameOf = ({ severity }: Pick<Message, 'severity'>): 'error' | 'warning' =>
  severity === 2 ? 'error' : 'warning';
