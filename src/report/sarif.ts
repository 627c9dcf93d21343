import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Fix, LintResult, Message, Severity } from '../engine/messages.js';
import { portablePath, severityNameOf, type FormatterContext } from './context.js';
import { wellFormed } from './escape.js';
import { toJsonLine } from './json.js';
import { describeRule, sarifRuleId, webUrl } from './sarif-rules.js';

/** GitHub rejects the whole log when a run has more. */
const MAX_RESULTS = 25_000;

interface Problem {
  readonly uri: string;
  readonly message: Message;
}

/** A SARIF 2.1.0 log for GitHub code scanning. Suppressed problems are left out, since GitHub would show them. */
export function sarif(results: readonly LintResult[], context: FormatterContext = {}): string {
  const all = results.flatMap(({ filePath, messages }) => {
    const uri = messages.length > 0 ? toUri(portablePath(filePath, context)) : '';
    return messages.map((message) => ({ uri, message: withoutRoot(message, context) }));
  });
  const problems = mostSevere(all);
  const notice =
    problems.length < all.length &&
    `The SARIF log holds the ${MAX_RESULTS} most severe of ${all.length} problems, since GitHub accepts no more.`;
  if (notice) context.warn?.(notice);

  const severities = severityByRule(problems);
  const ruleIds = [...severities.keys()];
  const run = {
    tool: {
      driver: {
        name: 'mdproof',
        version: context.version,
        informationUri: webUrl(context.homepage),
        rules: [...severities].map(([id, severity]) => describeRule(id, severity, context)),
      },
    },
    ...(notice && {
      invocations: [
        { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text: notice } }] },
      ],
    }),
    columnKind: 'utf16CodeUnits',
    results: problems.map((problem) => toResult(problem, ruleIds)),
  };
  return toJsonLine({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

function toUri(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return wellFormed(path).split('/').map(encodeURIComponent).join('/');
}

/** A plugin's message, or the error that it throws, can name a file by its absolute path. */
function withoutRoot(problem: Message, { cwd, root = cwd }: FormatterContext): Message {
  const isBuiltIn = problem.ruleId?.includes('/') === false;
  if (isBuiltIn || root === undefined || root.endsWith(sep)) return problem;
  const prefixes = [`${pathToFileURL(root).href}/`, root + sep].map((prefix) => prefix.replace(/\W/g, '\\$&'));
  // With the root `/docs`, the link `/en/docs/a.md` is no such path.
  const message = problem.message.replace(new RegExp(`(?<![\\w./-])(?:${prefixes.join('|')})`, 'g'), '');
  return { ...problem, message };
}

/** Fatal messages go first, then errors, then warnings. Those that are kept stay in their order. */
function mostSevere(problems: readonly Problem[]): readonly Problem[] {
  if (problems.length <= MAX_RESULTS) return problems;
  const rank = ({ message }: Problem): number => (message.fatal ? 3 : message.severity);
  const kept = new Set(problems.toSorted((a, b) => rank(b) - rank(a)).slice(0, MAX_RESULTS));
  return problems.filter((problem) => kept.has(problem));
}

function severityByRule(problems: readonly Problem[]): Map<string, Severity> {
  const severities = new Map<string, Severity>();
  for (const { message } of problems) {
    const id = sarifRuleId(message);
    if (severities.get(id) !== 2) severities.set(id, message.severity);
  }
  return severities;
}

function toResult({ uri, message }: Problem, ruleIds: readonly string[]): object {
  const { line, column, endLine = line, endColumn = column, fix, suggestions = [] } = message;
  const ruleId = sarifRuleId(message);
  const fixes = [
    ...(fix ? [toFix(uri, fix, 'Apply the fix of mdproof --fix.')] : []),
    ...suggestions.map((suggestion) => toFix(uri, suggestion.fix, suggestion.desc)),
  ];
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId,
    ruleIndex: ruleIds.indexOf(ruleId),
    level: severityNameOf(message),
    message: toText(message.message.trim() || ruleId),
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    // The schema forbids two equal fixes.
    ...(fixes.length > 0 && { fixes: [...new Map(fixes.map((each) => [JSON.stringify(each), each])).values()] }),
  };
}

function toFix(uri: string, { range: [start, end], text }: Fix, description: string): object {
  const replacement = {
    deletedRegion: { charOffset: start, charLength: end - start },
    insertedContent: { text: wellFormed(text) },
  };
  return {
    description: toText(description),
    artifactChanges: [{ artifactLocation: { uri }, replacements: [replacement] }],
  };
}

/** In a SARIF message `{0}` is a placeholder and `[text](target)` a link, and messages often quote both. */
function toText(text: string): { text: string } {
  return {
    text: wellFormed(text)
      .replace(/[{}]/g, '$&$&')
      .replace(/[[\]]|\\(?=[[\]\\])/g, '\\$&'),
  };
}
