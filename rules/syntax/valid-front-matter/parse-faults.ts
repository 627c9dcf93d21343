/* eslint-disable @typescript-eslint/no-require-imports -- A rule runs synchronously, and few pages need a parser. */
import type * as Jsonc from 'jsonc-parser';
import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';
import type { FrontMatter } from '../../../src/rule-api.js';
import { isPlainYaml } from './plain-yaml.js';

export interface Fault {
  /** Within the value of the front matter. */
  readonly offset: number;
  readonly cause: string;
}

const CAUSES: Readonly<Partial<Record<Yaml.ErrorCode, string>>> = {
  BLOCK_AS_IMPLICIT_KEY: 'a value holds ": " or a key is indented wrongly',
  MULTILINE_IMPLICIT_KEY: 'this line is no "key: value"',
  BAD_INDENT: 'this line is indented wrongly',
  TAB_AS_INDENT: 'it is indented with a tab',
  DUPLICATE_KEY: 'this key occurs twice',
  BAD_SCALAR_START: 'a value cannot start with this character',
  BAD_DQ_ESCAPE: 'this backslash starts no escape',
  UNEXPECTED_TOKEN: 'the value has ended before this text',
};

/** A quoted value, a list or a map that goes on over several lines. */
const SPREAD_VALUE =
  /(?<=[:-][ \t]+|:\s*\n[ \t]*)(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'|\[[^[\]]*\]|\{[^{}]*\})(?=[ \t]*(?:#.*)?$)/gm;

export function faultIn(
  { format, value: source }: Pick<FrontMatter, 'format' | 'value'>,
  duplicateKeys: boolean,
): Fault | undefined {
  const value = source.replace(/\r(?!\n)/g, '\n');
  if (format === 'toml') return faultInToml(value);
  if (format === 'json') return faultInJson(value);
  if (isPlainYaml(value, duplicateKeys) || !faultInYaml(value, duplicateKeys)) return undefined;
  // The engines' parsers, unlike the standard, do not mind how the later lines of such a value are indented.
  return faultInYaml(
    value.replace(SPREAD_VALUE, (spread) => spread.replace(/\\?\r?\n|\t|(?<=\s)#.*/g, (gap) => ' '.repeat(gap.length))),
    duplicateKeys,
  );
}

function faultInYaml(source: string, duplicateKeys: boolean): Fault | undefined {
  const { parseDocument, visit, isMap } = require('yaml') as typeof Yaml;
  const document = parseDocument(source, { uniqueKeys: !duplicateKeys, prettyErrors: false, logLevel: 'silent' });
  const error = document.errors.find(({ message }) => !message.startsWith('Comments must be separated'));
  if (error) return { offset: error.pos[0], cause: causeOf(error) };
  const { contents } = document;
  if (
    contents &&
    !isMap(contents) &&
    source.slice(contents.range[0], contents.range[1]).trim() !== '' &&
    !source.trimStart().startsWith('-')
  ) {
    return { offset: contents.range[0], cause: 'it holds no "key: value", with a plain space after the colon' };
  }
  let fault: Fault | undefined;
  visit(document, {
    Alias(_key, { source: name, range }) {
      if (!source.includes(`&${name}`)) fault ??= { offset: range?.[0] ?? 0, cause: 'a value cannot start with "*"' };
    },
  });
  return fault;
}

function faultInToml(source: string): Fault | undefined {
  const { parse, TomlError } = require('smol-toml') as typeof Toml;
  try {
    parse(source, { integersAsBigInt: true });
    return undefined;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const above = source.split('\n', error.line - 1).reduce((length, line) => length + line.length + 1, 0);
    const cause = error.message.split('\n', 1).join().replace('Invalid TOML document: ', '');
    return { offset: above + error.column - 1, cause };
  }
}

function faultInJson(source: string): Fault | undefined {
  const { parse, printParseErrorCode } = require('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  parse(source, errors, { disallowComments: true });
  const [error] = errors;
  return (
    error && {
      offset: error.offset,
      cause: printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    }
  );
}

function causeOf({ code, message }: Yaml.YAMLError): string {
  if (/^Sequence item without/.test(message)) return 'this line is indented wrongly';
  if (/^Implicit map keys/.test(message)) return 'this line is no "key: value"';
  if (/^Missing closing/.test(message)) return 'a quote is never closed';
  return CAUSES[code] ?? message.charAt(0).toLowerCase() + message.slice(1, 80);
}
