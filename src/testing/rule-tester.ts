import assert from 'node:assert/strict';
import { withDefaults } from '../config/rule-options.js';
import { applyFixes } from '../engine/fix.js';
import { lint } from '../engine/lint.js';
import type { Message } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import type { TargetName } from '../engine/targets/index.js';
import { SiteFinder, standaloneEnvironment, type PageOptions } from '../site/index.js';

/** What a tester's constructor sets for all cases, and a case for itself. */
export interface TestEnvironment {
  readonly target?: TargetName | readonly TargetName[];
  readonly settings?: { readonly shortcodes?: PageOptions['shortcodes'] };
  /** With a path, the site around it is read from disk. The file itself need not exist. */
  readonly filename?: string;
}

export interface ValidTestCase extends TestEnvironment {
  readonly name?: string;
  readonly code: string;
  readonly options?: readonly unknown[];
}

export interface ExpectedError extends Partial<
  Pick<Message, 'messageId' | 'line' | 'column' | 'endLine' | 'endColumn'>
> {
  readonly message?: string | RegExp;
  readonly suggestions?: readonly { readonly messageId?: string; readonly desc?: string; readonly output: string }[];
}

export interface InvalidTestCase extends ValidTestCase {
  readonly errors: number | readonly ExpectedError[];
  /** The text after one pass of fixes. Null, or leaving it out, asserts that there is no fix. */
  readonly output?: string | null;
}

type Register = (name: string, body: () => void | Promise<void>) => unknown;

/** Tests a rule as ESLint's class of this name does. */
export class RuleTester {
  static describe: Register;
  static it: Register;
  readonly #defaults: TestEnvironment;

  constructor(defaults: TestEnvironment = {}) {
    this.#defaults = defaults;
  }

  run(
    id: string,
    rule: Rule,
    cases: { valid: readonly (string | ValidTestCase)[]; invalid: readonly InvalidTestCase[] },
  ): void {
    RuleTester.describe(id, () => {
      for (const given of cases.valid) {
        const test = typeof given === 'string' ? { code: given } : given;
        RuleTester.it(`valid: ${test.name ?? JSON.stringify(test.code)}`, async () => {
          assert.deepEqual(await this.#lint(id, rule, test), []);
        });
      }
      for (const test of cases.invalid) {
        RuleTester.it(`invalid: ${test.name ?? JSON.stringify(test.code)}`, async () => {
          checkInvalid(test, await this.#lint(id, rule, test));
        });
      }
    });
  }

  async #lint(id: string, rule: Rule, test: ValidTestCase): Promise<Message[]> {
    const { target, settings, filename } = { ...this.#defaults, ...test };
    const page = { targets: typeof target === 'string' ? [target] : target, shortcodes: settings?.shortcodes };
    const environment = filename ? await new SiteFinder().environmentOf(filename, page) : standaloneEnvironment(page);
    const rules = [{ id, rule, severity: 2 as const, options: withDefaults(rule, test.options ?? []) }];
    const { messages } = lint(test.code, { ...environment, filename: filename ?? '<text>', rules });
    assert.equal(messages.find(({ fatal }) => fatal)?.message, undefined);
    return messages;
  }
}

function checkInvalid({ code, errors, output }: InvalidTestCase, messages: readonly Message[]): void {
  const count = typeof errors === 'number' ? errors : errors.length;
  assert.equal(messages.length, count, `Expected ${count} errors, but got ${JSON.stringify(messages, null, 2)}`);
  if (typeof errors !== 'number') errors.forEach((error, at) => checkError(code, error, messages[at] as Message));
  assert.equal(
    applyFixes(
      code,
      messages.flatMap(({ fix }) => fix ?? []),
    ),
    output ?? code,
  );
}

function checkError(code: string, { message, suggestions = [], ...fields }: ExpectedError, actual: Message): void {
  for (const [key, value] of Object.entries(fields)) assert.equal(actual[key as keyof Message], value);
  if (message instanceof RegExp) assert.match(actual.message, message);
  else if (message !== undefined) assert.equal(actual.message, message);
  assert.deepEqual(
    (actual.suggestions ?? []).map(({ fix }) => applyFixes(code, [fix])),
    suggestions.map(({ output }) => output),
  );
}
