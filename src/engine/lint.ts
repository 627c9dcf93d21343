import { Document } from '../document/document.js';
import { LimitError } from '../document/limits.js';
import { Locator } from '../document/position.js';
import { applyDirectives } from './directives.js';
import { withoutBarredFixes } from './generated-text.js';
import { byPosition, fatalMessage, type Findings, type Message } from './messages.js';
import { RuleError, runRules } from './run-rules.js';
import type { LintSettings } from './settings.js';
import { withinTimeLimit } from './time-limit.js';

/** Watching the time costs a thread, and a page this short cannot take long. */
const UNTIMED_LENGTH = 50_000;

export const BYTE_ORDER_MARK = '\uFEFF';

export function withoutByteOrderMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** Lints one text. A page past a limit, or a rule that fails, gives one fatal message and nothing else. */
export function lint(source: string, given: LintSettings): Findings {
  const isPage = given.site.publisher.kind !== 'none';
  const settings = isPage ? given : { ...given, rules: given.rules.filter((rule) => !rule.judgesRendering) };
  if (!isPage && settings.rules.length === 0) return { messages: [], suppressedMessages: [] };
  const text = withoutByteOrderMark(source);
  try {
    const work = (): Findings => lintDocument(new Document(text, settings.dialect), settings);
    return text.length > UNTIMED_LENGTH || settings.seconds ? withinTimeLimit(work, settings.seconds) : work();
  } catch (error) {
    return { messages: [explainFailure(error, text)], suppressedMessages: [] };
  }
}

function lintDocument(document: Document, settings: LintSettings): Findings {
  document.checkLimits();
  const foreign = settings.readForeignDirectives?.(document, settings.rules);
  const rules = foreign?.rules ?? settings.rules;
  const reported = withoutBarredFixes(runRules(document, rules, settings), document, settings).sort(byPosition);
  const findings = applyDirectives(document, reported, rules);
  // On test data most rules do not run, so their directives only seem unused.
  if (settings.site.publisher.kind === 'none') findings.messages = findings.messages.filter(({ ruleId }) => ruleId);
  if (!foreign) return findings;

  const messages = [...(foreign.problems ?? [])];
  for (const message of findings.messages) {
    if (message.ruleId !== null && foreign.suppresses(message)) {
      findings.suppressedMessages.push({ ...message, suppressions: [{ kind: 'directive', justification: '' }] });
    } else {
      messages.push(message);
    }
  }
  return { messages: messages.sort(byPosition), suppressedMessages: findings.suppressedMessages.sort(byPosition) };
}

function explainFailure(error: unknown, text: string): Message {
  if (error instanceof RuleError) return fatalMessage(error.message);
  if (!(error instanceof LimitError)) throw error;
  const { line, column } = new Locator(text).pointAt(error.offset);
  return fatalMessage(error.message, line, column);
}
