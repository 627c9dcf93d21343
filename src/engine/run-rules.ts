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
    subscribers.push({
      listeners: guarded(active.id, createListeners, timings)({ active, context, timings }),
      triggers,
    });
  }
  walk(document, subscribers);
  return settleOverlaps(findings);
}

interface RuleStart {
  active: ActiveRule;
  context: RuleContext;
  timings: LintSettings['timings'];
}

function createListeners({ active, context, timings }: RuleStart): Map<string, Listener> {
  const visitors: unknown = active.rule.create(context);
  if (typeof visitors !== 'object' || visitors === null || visitors instanceof Promise) {
    throw new Error('`create` must return an object of visitors');
  }
  const listeners = new Map<string, Listener>();
  for (const [key, visitor] of Object.entries(visitors)) {
    if (visitor === undefined) continue;
    if (!isVisitorKey(key)) throw new Error(`the visitor "${key}" would never be called: no node has that type`);
    if (typeof visitor !== 'function') throw new Error(`the visitor "${key}" is not a function`);
    listeners.set(key, guarded(active.id, (visitor as Listener).bind(visitors), timings));
  }
  return listeners;
}

/** Wraps a rule's code, so that what it throws names the rule and the time that it takes is counted. */
function guarded<Argument, Result>(
  ruleId: string,
  run: (argument: Argument) => Result,
  timings: LintSettings['timings'],
): (argument: Argument) => Result {
  return (argument) => {
    const start = timings ? performance.now() : 0;
    try {
      const result = run(argument);
      if (!(result instanceof Promise)) return result;
      result.catch(() => undefined);
      throw new Error('a visitor must not be async');
    } catch (error) {
      throw error instanceof LimitError ? error : new RuleError(ruleId, error);
    } finally {
      timings?.set(ruleId, (timings.get(ruleId) ?? 0) + performance.now() - start);
    }
  };
}
