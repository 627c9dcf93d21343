import assert from 'node:assert/strict';
import { isAbsolute } from 'node:path';
import { checkOptions } from '../config/check-options.js';
import { Place } from '../config/error.js';
import { withDefaults } from '../config/rule-options.js';
import { lint, withoutByteOrderMark } from '../engine/lint.js';
import type { Message } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import type { PageEnvironment } from '../engine/settings.js';
import { SiteFinder, standaloneEnvironment } from '../site/index.js';
import { assertInvalid, assertValid } from './assertions.js';
import { checkCase, checkEnvironment, type TestCases, type TestEnvironment, type ValidTestCase } from './test-case.js';

export type {
  ExpectedError,
  ExpectedSuggestion,
  InvalidTestCase,
  TestCases,
  TestEnvironment,
  ValidTestCase,
} from './test-case.js';

type Describe = (name: string, body: () => void) => unknown;
type It = (name: string, body: () => Promise<void> | undefined) => unknown;

/** A case gives only the options that it changes, and the rule's defaults fill the rest. */
type GivenOptions<Options extends readonly unknown[]> = { readonly [At in keyof Options]?: Given<Options[At]> };
type Given<Option> = Option extends object ? Partial<Option> : Option;

interface Test {
  readonly kind: 'valid' | 'invalid';
  readonly title: string;
  readonly only: boolean;
  /** Gives a promise only when it reads a site from disk. */
  readonly run: () => Promise<void> | undefined;
}

/** Tests a rule as ESLint's class of this name does. */
export class RuleTester {
  /** A test runner's functions. They default to the globals of these names; with none, `run` runs the cases itself. */
  static describe: Describe | undefined;
  static it: (It & { only?: It }) | undefined;
  static itOnly: It | undefined;
  static #sharedDefaults: TestEnvironment = {};
  readonly #defaults: TestEnvironment;

  /** Sets the environment of every tester that is made afterwards. */
  static setDefaultConfig(environment: TestEnvironment): void {
    checkEnvironment(environment);
    RuleTester.#sharedDefaults = environment;
  }

  static getDefaultConfig(): TestEnvironment {
    return RuleTester.#sharedDefaults;
  }

  static resetDefaultConfig(): void {
    RuleTester.#sharedDefaults = {};
  }

  /** Marks a case to run alone. */
  static only(test: string): { code: string; only: true };
  static only<const Case extends ValidTestCase>(test: Case): Case & { only: true };
  static only(test: string | ValidTestCase): ValidTestCase {
    return { ...toCase(test), only: true };
  }

  constructor(defaults: TestEnvironment = {}) {
    checkEnvironment(defaults);
    this.#defaults = { ...RuleTester.#sharedDefaults, ...defaults };
  }

  /**
   * Gives the cases to the test runner. With no runner it throws the first failure. Cases that read a site from disk
   * cannot finish at once, so for those it returns a promise.
   */
  run<Options extends readonly unknown[], MessageId extends string>(
    id: string,
    rule: Rule<Options, MessageId>,
    cases: NoInfer<TestCases<GivenOptions<Options>, MessageId>>,
  ): Promise<void> | undefined;
  run(id: string, rule: Rule, cases: TestCases): Promise<void> | undefined {
    assert.ok(typeof (rule as Partial<Rule> | undefined)?.create === 'function', `Rule "${id}" has no \`create\`.`);
    const tests = (['valid', 'invalid'] as const).flatMap((kind) => {
      const list = (cases as Partial<TestCases> | undefined)?.[kind];
      assert.ok(list, `The tests of "${id}" need a list of \`${kind}\` cases, even an empty one.`);
      const seen = new Set<string>();
      return list.map(toCase).map((given): Test => {
        const test = { ...this.#defaults, ...given };
        const run = (): Promise<void> | undefined => {
          checkCase(test, kind, seen);
          return withHooks(test, () => runCase(id, rule, test, kind));
        };
        return { kind, title: test.name ?? JSON.stringify(test.code), only: test.only === true, run };
      });
    });
    const runner = globalThis as Partial<Pick<typeof RuleTester, 'describe' | 'it'>>;
    const it = RuleTester.it ?? runner.it;
    if (!it) return runWithoutRunner(id, tests);

    const describe: Describe = RuleTester.describe ?? runner.describe ?? ((_, body) => body());
    const itOnly = (): It => RuleTester.itOnly ?? it.only ?? assert.fail('Set `RuleTester.itOnly` to use `only`.');
    describe(id, () => {
      for (const { kind, title, only, run } of tests) (only ? itOnly() : it)(`${kind}: ${title}`, run);
    });
    return undefined;
  }
}

function toCase(test: string | ValidTestCase): ValidTestCase {
  return typeof test === 'string' ? { code: test } : test;
}

function runWithoutRunner(id: string, tests: readonly Test[]): Promise<void> | undefined {
  const chosen = tests.some(({ only }) => only) ? tests.filter(({ only }) => only) : tests;
  const pending: Promise<void>[] = [];
  for (const { kind, title, run } of chosen) {
    const fail = (error: unknown): never => {
      if (!(error instanceof Error)) throw error;
      // Node prints the stack, which holds a copy of the message.
      const message = `${id}, ${kind} case ${title}: ${error.message}`;
      throw Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message });
    };
    try {
      const outcome = run();
      if (outcome) pending.push(outcome.catch(fail));
    } catch (error) {
      void Promise.allSettled(pending);
      fail(error);
    }
  }
  return pending.length > 0 ? Promise.all(pending).then(() => undefined) : undefined;
}

function withHooks({ before, after }: ValidTestCase, body: () => Promise<void> | undefined): Promise<void> | undefined {
  let pending: Promise<void> | undefined;
  try {
    before?.();
    pending = body();
    return pending?.finally(after);
  } finally {
    if (!pending) after?.();
  }
}

function runCase(id: string, rule: Rule, test: ValidTestCase, kind: Test['kind']): Promise<void> | undefined {
  const { code, options = [], target, settings, filename = '<text>' } = test;
  checkOptions(rule, options, new Place(`The options of "${id}"`));
  const rules = [{ id, rule, severity: 2 as const, options: withDefaults(rule, options) }];
  const check = (environment: PageEnvironment): undefined => {
    const lintOrFail = (text: string): Message[] => {
      const { messages } = lint(text, { ...environment, filename, rules });
      const fatal = messages.find((message) => message.fatal);
      if (fatal)
        assert.fail(text === code ? fatal.message : `${fatal.message} (in the output ${JSON.stringify(text)})`);
      return messages;
    };
    const subject = { rule, code, lint: lintOrFail };
    if (kind === 'valid') assertValid(subject);
    else assertInvalid(subject, test);
  };
  const page = { targets: typeof target === 'string' ? [target] : target, shortcodes: settings?.shortcodes };
  if (isAbsolute(filename))
    return new SiteFinder()
      .environmentOf(filename, { ...page, namedPath: filename }, withoutByteOrderMark(code))
      .then(check);
  return check(standaloneEnvironment(page));
}
