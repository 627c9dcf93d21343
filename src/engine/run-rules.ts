import type { Document } from '../document/document.js';
import { LimitError } from '../document/limits.js';
import type { Message } from './messages.js';
import { settleOverlaps, type Finding } from './overlaps.js';
import { toFinding } from './reporter.js';
import type { RuleContext } from './rule.js';
import type { ActiveRule, LintSettings } from './settings.js';
import { triggerTest } from './triggers.js';
import { isVisitorKey, walk, type Listener, type Subscriber } from './walk.js';

/** A rule threw, or reported something that cannot be used. */
export class RuleError extends Error {
  readonly ruleId: string;

  constructor(ruleId: string, cause: unknown) {
    super(`Rule "${ruleId}" failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    this.name = 'RuleError';
    this.ruleId = ruleId;
  }
}

/** Runs the rules on a document and gives their messages in the order of reporting. */
export function runRules(document: Document, rules: readonly ActiveRule[], settings: LintSettings): Message[] {
  const { filename, targets, site, timings } = settings;
  const findings: Finding[] = [];
  const isRuleOn = (id: string): boolean => rules.some((active) => active.id === id);
  const hasTrigger = triggerTest(document.text);
  const subscribers: Subscriber[] = [];
  for (const active of rules) {
    const triggers = active.rule.meta?.triggers;
    if (triggers && !hasTrigger(triggers)) continue;
    const report: RuleContext['report'] = (descriptor) => {
      findings.push(toFinding(descriptor, active, document));
    };
    const context = { id: active.id, document, options: active.options, targets, site, filename, isRuleOn, report };
    const visitors = guarded(active.id, timings, () => visitorsOf(active.rule, context));
    subscribers.push({ listeners: listenersFor(visitors, active.id, timings), triggers });
  }
  walk(document, subscribers);
  return settleOverlaps(findings);
}

type Timings = LintSettings['timings'];

function visitorsOf(rule: ActiveRule['rule'], context: RuleContext): object {
  const visitors: unknown = rule.create(context);
  if (typeof visitors === 'object' && visitors !== null && !(visitors instanceof Promise)) return visitors;
  throw new Error('`create` must return an object of visitors');
}

function listenersFor(visitors: object, ruleId: string, timings: Timings): Subscriber['listeners'] {
  const listeners: { key: string; listener: Listener }[] = [];
  for (const key of Object.keys(visitors)) {
    const visitor = (visitors as Record<string, unknown>)[key];
    if (visitor === undefined) continue;
    if (!isVisitorKey(key)) {
      throw new RuleError(ruleId, `the visitor "${key}" would never be called: no node has that type`);
    }
    if (typeof visitor !== 'function') throw new RuleError(ruleId, `the visitor "${key}" is not a function`);
    listeners.push({
      key,
      listener: (item) => void guarded(ruleId, timings, (): unknown => visitor.call(visitors, item)),
    });
  }
  return listeners;
}

/** Runs a rule's code, so that what it throws names the rule and the time that it takes is counted. */
function guarded<Result>(ruleId: string, timings: Timings, run: () => Result): Result {
  const start = timings ? performance.now() : 0;
  try {
    const result = run();
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    throw new Error('a visitor must not be async');
  } catch (error) {
    throw error instanceof LimitError ? error : new RuleError(ruleId, error);
  } finally {
    timings?.set(ruleId, (timings.get(ruleId) ?? 0) + performance.now() - start);
  }
}
