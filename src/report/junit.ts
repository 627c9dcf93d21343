import type { LintResult, Message } from '../engine/messages.js';
import { portablePath, ruleNameOf, severityNameOf, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** JUnit XML: a suite for each page, and a failed case for each problem. A clean page has one case, which passes. */
export function junit(results: readonly LintResult[], context: FormatterContext = {}): string {
  const suites = results.flatMap((result) => suite(result, portablePath(result.filePath, context)));
  const root = element('testsuites', { name: 'mdproof', ...countsOf(results) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}

function countsOf(results: readonly LintResult[]): Record<'tests' | 'failures' | 'errors', number> {
  const sum = (amountOf: (result: LintResult) => number): number =>
    results.reduce((total, result) => total + amountOf(result), 0);
  return {
    tests: sum(({ messages }) => Math.max(messages.length, 1)),
    failures: sum(({ messages, fatalErrorCount }) => messages.length - fatalErrorCount),
    errors: sum(({ fatalErrorCount }) => fatalErrorCount),
  };
}

function suite(result: LintResult, path: string): string[] {
  const cases = result.messages.flatMap((problem) => failedCase(problem, path));
  const passed = element('testcase', { name: 'mdproof', classname: path });
  return element('testsuite', { name: path, ...countsOf([result]) }, cases.length > 0 ? cases : passed);
}

function failedCase(problem: Message, path: string): string[] {
  const { line, column, message, fatal } = problem;
  const tag = fatal ? 'error' : 'failure';
  const details = escapeXml(`${path}:${line}:${column}: ${message}`);
  const failure = `<${tag}${attributesOf({ type: severityNameOf(problem), message })}>${details}</${tag}>`;
  // Viewers fold cases of one name into one, so the name holds the position.
  return element('testcase', { name: `${ruleNameOf(problem)} at ${line}:${column}`, classname: path }, [failure]);
}

type Attributes = Readonly<Record<string, string | number>>;

function element(name: string, attributes: Attributes, children: readonly string[] = []): string[] {
  const start = `<${name}${attributesOf(attributes)}`;
  return children.length === 0 ? [`${start}/>`] : [`${start}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function attributesOf(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
    .join('');
}

/** XML has no way to write most control characters, half of a surrogate pair, U+FFFE or U+FFFF. */
function escapeXml(text: string): string {
  return escapeControls(text).replace(/[&<>"\p{Surrogate}\uFFFE\uFFFF]/gu, (found) => ENTITIES[found] ?? '\uFFFD');
}
