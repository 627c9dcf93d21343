import { Locator, indexAt, type Range } from '../document/position.js';
import { changedPart } from './changed-part.js';
import type { Findings, Fix, Message } from './messages.js';
import type { ActiveRule } from './settings.js';

/** Each refusal costs another run of the rules. A page that needs more keeps the fixes that were made so far. */
const MOST_RETRIES = 10;
/** Enough of the text around a fix to know it again after other fixes have moved it. */
const CONTEXT_LENGTH = 12;

export interface LintedText {
  readonly text: string;
  readonly findings: Findings;
}

/** Where a fix changed the text, before and after a pass. */
interface Change {
  readonly fix: Fix;
  readonly before: Range;
  readonly range: Range;
}

/** Keeps back each fix that brings a new error at its own place, which no further fix would mend. */
export class Refusals {
  readonly #rules: readonly ActiveRule[];
  readonly #refused = new Set<string>();
  #retries = 0;

  constructor(rules: readonly ActiveRule[]) {
    this.#rules = rules;
  }

  /** Judges a pass. The fixes are those that it applied, in order. */
  refusesAny(fixes: readonly Fix[], old: LintedText, fixed: LintedText): boolean {
    const lasting = this.#errorsIn(fixed).filter(({ message }) => !message.fix);
    if (lasting.length === 0) return false;
    const changes = changesOf(fixes, old.text);
    const known = new Set(this.#errorsIn(old).map(({ message, range }) => `${message.ruleId} ${range[0]}`));
    const harmful = lasting.flatMap(({ message, range }) => {
      const change = changes[indexAt(changes, range[1] - 1)];
      if (!change || change.range[1] <= range[0]) return [];
      // The fix may only have brought a fault to light, such as a dead link that showed as source before.
      if (old.text.slice(...change.fix.range).includes(fixed.text.slice(...range))) return [];
      return known.has(`${message.ruleId} ${offsetBefore(range[0], changes)}`) ? [] : change.fix;
    });
    for (const fix of harmful) this.#refused.add(keyOf(fix, old.text));
    if (harmful.length > 0) this.#retries++;
    return harmful.length > 0;
  }

  /** Takes the refused fixes off their findings, so that nobody is told that `--fix` would mend them. */
  withdrawFrom({ text, findings }: LintedText): void {
    if (this.#refused.size === 0) return;
    for (const message of findings.messages) {
      if (message.fix && (this.#retries >= MOST_RETRIES || this.#refused.has(keyOf(message.fix, text))))
        delete message.fix;
    }
  }

  #errorsIn({ text, findings }: LintedText): { message: Message; range: Range }[] {
    const locator = new Locator(text);
    const offsetAt = (line: number, column: number): number => (locator.lineStarts[line - 1] ?? 0) + column - 1;
    return findings.messages.flatMap((message) => {
      const { ruleId, severity, line, column, endLine = line, endColumn = column } = message;
      const isFault = severity === 2 && this.#rules.some(({ id, judgesRendering }) => id === ruleId && judgesRendering);
      return isFault ? { message, range: [offsetAt(line, column), offsetAt(endLine, endColumn)] as const } : [];
    });
  }
}

function changesOf(fixes: readonly Fix[], source: string): Change[] {
  let shift = 0;
  return fixes.map((fix) => {
    const { range: before, text } = changedPart(source, fix);
    const start = before[0] + shift;
    shift += text.length - (before[1] - before[0]);
    return { fix, before, range: [start, start + text.length] };
  });
}

/** Where an offset was before a pass. One in new text goes to the start of what that replaced. */
function offsetBefore(offset: number, changes: readonly Change[]): number {
  const change = changes[indexAt(changes, offset)];
  if (!change) return offset;
  return offset < change.range[1] ? change.before[0] : change.before[1] + offset - change.range[1];
}

function keyOf({ range: [start, end], text }: Fix, source: string): string {
  return `${text}\0${source.slice(start, end + CONTEXT_LENGTH)}`;
}
