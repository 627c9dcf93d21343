import assert from 'node:assert/strict';
import type { MessageData } from '../engine/rule.js';
import { TARGET_NAMES, type TargetName } from '../generators/index.js';

/** What a tester's constructor sets for all cases, and a case for itself. */
export interface TestEnvironment {
  readonly target?: TargetName | readonly TargetName[];
  readonly settings?: { readonly shortcodes?: Readonly<Record<string, 'block' | 'inline' | 'raw' | 'markdown'>> };
  /** With an absolute path, the site around it is read from disk. The file itself need not exist. */
  readonly filename?: string;
}

export interface ValidTestCase<Options = readonly unknown[]> extends TestEnvironment {
  readonly name?: string;
  readonly code: string;
  readonly options?: Options;
  /** Runs this case alone. */
  readonly only?: boolean;
  readonly before?: () => void;
  readonly after?: () => void;
}

export interface ExpectedSuggestion<MessageId extends string = string> {
  readonly messageId?: MessageId;
  readonly data?: MessageData;
  readonly desc?: string;
  /** The text with this suggestion alone applied. */
  readonly output: string;
}

export interface ExpectedError<MessageId extends string = string> {
  readonly messageId?: MessageId;
  /** With `messageId`, asserts the text that this data gives. */
  readonly data?: MessageData;
  readonly message?: string | RegExp;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  /** Leaving it out asserts that there are none. */
  readonly suggestions?: number | readonly ExpectedSuggestion<MessageId>[];
}

export interface InvalidTestCase<
  Options = readonly unknown[],
  MessageId extends string = string,
> extends ValidTestCase<Options> {
  /** How many, or each in the order of the text. A string or a pattern stands for `message`. */
  readonly errors: number | readonly (ExpectedError<MessageId> | string | RegExp)[];
  /** The text after one pass of fixes. Null, or leaving it out, asserts that there is no fix. */
  readonly output?: string | null;
}

export interface TestCases<Options = readonly unknown[], MessageId extends string = string> {
  readonly valid: readonly (string | ValidTestCase<Options>)[];
  readonly invalid: readonly InvalidTestCase<Options, MessageId>[];
}

const ENVIRONMENT_KEYS = ['target', 'settings', 'filename'];
const VALID_KEYS = ['name', 'code', 'options', 'only', 'before', 'after', ...ENVIRONMENT_KEYS];
const CASE_KEYS = { valid: VALID_KEYS, invalid: [...VALID_KEYS, 'errors', 'output'] };

/** A misspelt key would assert nothing, and the test would pass. */
export function checkKeys(given: object, known: readonly string[], owner: string): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  assert.ok(unknown === undefined, `Unknown property "${unknown ?? ''}" in ${owner}. Use: ${known.join(', ')}.`);
}

export function checkEnvironment(environment: TestEnvironment): void {
  checkKeys(environment, ENVIRONMENT_KEYS, 'the configuration of a RuleTester');
}

/** Cases are often plain JavaScript, so their types prove nothing. `seen` holds the inputs of the earlier cases. */
export function checkCase(test: ValidTestCase, kind: 'valid' | 'invalid', seen: Set<string>): void {
  checkKeys(test, CASE_KEYS[kind], `this ${kind} case`);
  const { code, options = [], target, settings, filename, before } = test;
  assert.ok(typeof (code as unknown) === 'string', 'A test case needs `code`, a string.');
  assert.ok(Array.isArray(options), '`options` must be an array.');
  for (const name of [target ?? []].flat()) {
    assert.ok(TARGET_NAMES.includes(name), `Unknown target "${name}". Use: ${TARGET_NAMES.join(', ')}.`);
  }
  // With a hook, equal inputs can meet different files.
  if (before) return;
  const input = JSON.stringify([code, options, target, settings, filename], (_, value: unknown) =>
    value instanceof RegExp || typeof value === 'function' ? String(value) : value,
  );
  assert.ok(!seen.has(input), 'Duplicate test case: an earlier one has the same code, options and environment.');
  seen.add(input);
}
