import type { ParseError } from 'jsonc-parser';
import { Locator } from '../document/position.js';

/** Parses JSON that may have comments and trailing commas. Text with comments alone gives undefined. */
export async function parseJsonc(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser takes comments, and says where a fault is.
  }
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value;
  const fault = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  throw syntaxError('JSON', fault.toLowerCase(), text, first.offset);
}

export async function parseYaml(source: string): Promise<unknown> {
  // The package is CommonJS, and the bundle gives a dynamic import of that no named exports.
  const { default: yaml } = await import('yaml');
  const text = source.replace(/\r(?!\n)/g, '\n');
  const document = yaml.parseDocument(text, { prettyErrors: false, merge: true });
  const [first] = document.errors;
  if (first) throw syntaxError('YAML', first.message, text, first.pos[0]);
  return document.toJS() ?? undefined;
}

/** JSON goes first, because YAML reads a `//` comment as data and silently loses the key after it. */
export async function parseJsoncOrYaml(text: string): Promise<unknown> {
  if (!/^\s*(?:\{|\/[/*])/.test(text)) return parseYaml(text);
  try {
    return await parseJsonc(text);
  } catch (error) {
    // `{ rules: { a: off } }` is YAML. With quoted keys or a comment, the author was writing JSON.
    if (!/^\s*\{\s*[\w'$]/.test(text) || /(?:^|[\s,])\/[/*]/.test(text)) throw error;
    return parseYaml(text);
  }
}

function syntaxError(language: string, fault: string, text: string, offset: number): SyntaxError {
  const { line, column } = new Locator(text).pointAt(offset);
  return new SyntaxError(`Invalid ${language} at line ${line}, column ${column}: ${fault}.`);
}
