import assert from 'node:assert/strict';
import { applyFixes } from '../engine/fix.js';
import { withoutByteOrderMark } from '../engine/lint.js';
import type { Fix, Message, Suggestion } from '../engine/messages.js';
import { interpolate } from '../engine/reporter.js';
import type { Rule } from '../engine/rule.js';
import { checkKeys, type ExpectedError, type ExpectedSuggestion, type InvalidTestCase } from './test-case.js';

const PLACE_KEYS = ['line', 'column', 'endLine', 'endColumn'] as const;
const ERROR_KEYS = ['messageId', 'data', 'message', ...PLACE_KEYS, 'suggestions'];
const SUGGESTION_KEYS = ['messageId', 'data', 'desc', 'output'];

/** A rule with one case's options and environment. */
export interface Subject {
  readonly rule: Rule;
  readonly code: string;
  /** Fails on a fatal message, so it also shows that the rule copes with its own output. */
  readonly lint: (text: string) => Message[];
}

export function assertValid({ code, lint }: Subject): void {
  assertCount(lint(code), 0);
}

export function assertInvalid(subject: Subject, { errors, output }: Partial<InvalidTestCase>): void {
  const count = typeof errors === 'number' ? errors : errors?.length;
  assert.ok(errors && count, 'An invalid case needs `errors`: a number above 0, or a list that is not empty.');
  const messages = subject.lint(subject.code);
  assertCount(messages, count);
  if (typeof errors !== 'number') {
    errors.forEach((error, at) => {
      const expected = typeof error === 'string' || error instanceof RegExp ? { message: error } : error;
      assertError(subject, messages[at] as Message, expected, `Error ${at + 1}`);
    });
  }
  const fixes = messages.flatMap(({ fix }) => fix ?? []);
  const fixed = applied(subject, fixes);
  if (typeof output === 'string') assertSame(fixed, output, 'The output');
  else assertSame(fixed, subject.code, 'The rule fixed the code, but the case has no `output`. The text');
}

function assertCount(messages: readonly Message[], count: number): void {
  const list = messages.map(({ line, column, message }) => `\n  ${line}:${column} ${message}`).join('');
  const summary = `Should have ${count} error${count === 1 ? '' : 's'} but had ${messages.length}.`;
  assert.equal(messages.length, count, summary + list);
}

/** The values are in the message too, because without a runner nothing else shows them. */
function assertSame(actual: unknown, expected: unknown, what: string): void {
  if (actual === expected) return;
  const values = `\n  expected: ${JSON.stringify(expected)}\n  actual:   ${JSON.stringify(actual)}`;
  assert.equal(actual, expected, `${what} is not as expected.${values}`);
}

function applied({ code, lint }: Subject, fixes: readonly Fix[]): string {
  const text = withoutByteOrderMark(code);
  const output = code.slice(0, code.length - text.length) + applyFixes(text, fixes);
  if (output !== code) lint(output);
  return output;
}

function assertError(subject: Subject, actual: Message, expected: ExpectedError, name: string): void {
  checkKeys(expected, ERROR_KEYS, 'an expected error');
  assert.ok(Object.keys(expected).length > 0, `${name} asserts nothing. Give it a \`messageId\` or a \`message\`.`);
  assertText(
    subject,
    { messageId: actual.messageId, text: actual.message },
    { ...expected, text: expected.message },
    name,
  );
  for (const key of PLACE_KEYS) {
    if (expected[key] !== undefined) assertSame(actual[key], expected[key], `${name}: \`${key}\``);
  }
  assertSuggestions(subject, actual.suggestions ?? [], expected.suggestions, name);
}

function assertText(
  { rule, code }: Subject,
  actual: { messageId: string | undefined; text: string },
  { messageId, data, text }: Pick<ExpectedError, 'messageId' | 'data'> & { text: string | RegExp | undefined },
  name: string,
): void {
  if (text instanceof RegExp) assert.match(actual.text, text);
  else if (text !== undefined) assertSame(actual.text, text, `${name}: the text`);
  if (messageId === undefined) {
    assert.ok(data === undefined, `${name} has \`data\`, which needs a \`messageId\`.`);
    return;
  }
  const templates = rule.meta?.messages ?? {};
  const template = templates[messageId];
  assert.ok(template !== undefined, `"${messageId}" is not in meta.messages: ${Object.keys(templates).join(', ')}.`);
  assertSame(actual.messageId, messageId, `${name}: \`messageId\``);
  if (data) assertSame(actual.text, interpolate(template, data), `${name}: the text`);
  // Messages quote template tags, so braces that the page has too, or that hold spaces, are not a forgotten value.
  const unfilled = template.match(/\{\{[\w-]+\}\}/g)?.find((tag) => actual.text.includes(tag) && !code.includes(tag));
  const isTextAsserted = data !== undefined || text !== undefined;
  assert.ok(isTextAsserted || !unfilled, `${name}: the report has no \`data\` for ${unfilled ?? ''}.`);
}

function assertSuggestions(
  subject: Subject,
  actual: readonly Suggestion[],
  expected: number | readonly ExpectedSuggestion[] = [],
  name: string,
): void {
  const count = typeof expected === 'number' ? expected : expected.length;
  assertSame(actual.length, count, `${name}: the number of \`suggestions\``);
  if (count === 0) return;
  assert.ok(subject.rule.meta?.hasSuggestions, 'The rule gave suggestions, but `meta.hasSuggestions` is not set.');
  assert.ok(new Set(actual.map(({ desc }) => desc)).size === count, `${name} has two suggestions with the same text.`);
  if (typeof expected === 'number') return;

  expected.forEach((suggestion, at) => {
    const { messageId, desc, fix } = actual[at] as Suggestion;
    const label = `${name}, suggestion ${at + 1}`;
    checkKeys(suggestion, SUGGESTION_KEYS, 'an expected suggestion');
    assertText(subject, { messageId, text: desc }, { ...suggestion, text: suggestion.desc }, label);
    assertSame(applied(subject, [fix]), suggestion.output, `${label}: \`output\``);
    assert.ok(suggestion.output !== subject.code, `${label} changes nothing.`);
  });
}
