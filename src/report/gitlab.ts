import { createHash } from 'node:crypto';
import type { LintResult } from '../engine/messages.js';
import { portablePath, ruleNameOf, type FormatterContext } from './context.js';
import { wellFormed } from './escape.js';
import { toJsonLine } from './json.js';
import { SourceLines } from './source-lines.js';

/** Enough of a line to tell it from the others of its page. */
const MAX_HASHED_LENGTH = 500;

/** A GitLab Code Quality report. */
export function gitlab(results: readonly LintResult[], context: FormatterContext = {}): string {
  return toJsonLine(results.flatMap((result) => (result.messages.length > 0 ? issuesOf(result, context) : [])));
}

/**
 * GitLab compares two branches by fingerprint, and shows one issue of those that share it. So it is made of the text of
 * the line and not its number, and of a count where the same line comes again.
 */
function issuesOf(result: LintResult, context: FormatterContext): object[] {
  const path = wellFormed(portablePath(result.filePath, context));
  const source = SourceLines.of(result);
  const seen = new Map<string, number>();
  return result.messages.map((problem) => {
    const { line, endLine = line, severity, fatal } = problem;
    const name = ruleNameOf(problem);
    const identity = JSON.stringify([path, name, source?.textOf(line).slice(0, MAX_HASHED_LENGTH).trim()]);
    const earlier = seen.get(identity) ?? 0;
    seen.set(identity, earlier + 1);
    return {
      description: wellFormed(problem.message),
      check_name: name,
      fingerprint: createHash('sha256').update(`${identity}${earlier}`).digest('hex').slice(0, 32),
      severity: fatal ? 'critical' : severity === 2 ? 'major' : 'minor',
      location: { path, lines: { begin: line, end: endLine } },
    };
  });
}
