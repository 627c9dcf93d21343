import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, extname, resolve } from 'node:path';
import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { Locator } from '../../document/position.js';
import { Place } from '../error.js';
import { isRecord } from '../rule-options.js';
import { builtInStyle } from './styles.js';

export type Settings = Readonly<Record<string, unknown>>;

/** Names a setting that has no effect in mdproof. */
export type NoteUnsupported = (setting: string) => void;

export function isScript(filePath: string): boolean {
  return /\.[cm]?js$/.test(filePath);
}

/** Parses JSON with comments, YAML or TOML. Throws an error whose message is one line. */
export function parseSettings(text: string, extension = ''): Settings {
  const value = parseByType(text, extension) ?? {};
  if (!isRecord(value)) throw new Error('expected an object of settings');
  return value;
}

function parseByType(text: string, extension: string): unknown {
  if (extension === '.toml') return parseToml(text);
  const errors: ParseError[] = [];
  const json: unknown = parseJsonc(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (!error) return json;
  if (!extension.startsWith('.json')) return parseYaml(text, { merge: true, logLevel: 'error' });
  const { line, column } = new Locator(text).pointAt(error.offset);
  const problem = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
  throw new Error(`${problem.toLowerCase()} at line ${line}, column ${column}`);
}

export function describeFailure(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/:?\n[^]*/, '');
}

export function readText(filePath: string): string {
  try {
    return readFileSync(filePath, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    throw new Place(filePath).error(`cannot be read (${describeFailure(error)}).`);
  }
}

export function readSettings(filePath: string): Settings {
  const text = readText(filePath);
  try {
    return parseSettings(text, extname(filePath));
  } catch (error) {
    throw new Place(filePath).error(`cannot be parsed: ${describeFailure(error)}.`);
  }
}

/** Lays a rule configuration over the ones that it extends. A rule's options replace the earlier ones as a whole. */
export function withExtended(
  { extends: name, ...own }: Settings,
  filePath: string,
  note: NoteUnsupported,
  extendedBy: readonly string[] = [],
): Settings {
  if (!name) return own;
  if (typeof name !== 'string') throw new Place(filePath).error('"extends" must be one path or package.');
  const style = builtInStyle(name);
  if (style) return { ...style, ...own };
  const basePath = locate(name, filePath);
  if (isScript(basePath)) {
    note(`"extends": "${name}" (JavaScript)`);
    return own;
  }
  const chain = [...extendedBy, filePath];
  if (chain.includes(basePath)) throw new Place(filePath).error(`"extends" leads back to ${basePath}.`);
  return { ...withExtended(readSettings(basePath), basePath, note, chain), ...own };
}

function locate(name: string, from: string): string {
  const path = resolve(dirname(from), name.replace(/^~(?=$|[/\\])/, homedir));
  if (existsSync(path) && extname(path) !== '') return path;
  try {
    return createRequire(from).resolve(existsSync(path) ? path : name);
  } catch {
    const hint = /^[.~/]/.test(name) ? '' : ' If it is in a package, install that package.';
    throw new Place(from).error(`"extends" names "${name}", which was not found.${hint}`);
  }
}
