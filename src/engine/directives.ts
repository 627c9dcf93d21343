import type { Document } from '../document/document.js';
import type { Comment } from '../document/html/types.js';
import { nextWithText } from '../document/scan/line.js';
import { byPosition, type Findings, type Message } from './messages.js';
import { hasOtherName } from './rule.js';
import type { ActiveRule } from './settings.js';

type Action = 'disable' | 'enable' | 'disable-line' | 'disable-next-line';

/** What one comment asks for one name. A comment that names three rules gives three of these. */
interface Directive {
  readonly action: Action;
  /** A rule's ID, alias or tag. Undefined for all rules. */
  readonly name: string | undefined;
  readonly reason: string;
  readonly comment: Comment;
  used: boolean;
}

const DIRECTIVE = /^\s*mdproof-(disable-next-line|disable-line|disable|enable)(?=\s|$)([^]*)$/;
/** A dash serves too, since `--` makes an inline comment visible on some engines. */
const REASON_SEPARATOR = /(?:^|\s)(?:--+|[–—])(?:\s|$)/;

/** Moves the messages that `mdproof-disable` comments cover aside, and warns of comments that cover none. */
export function applyDirectives(document: Document, messages: Message[], rules: readonly ActiveRule[]): Findings {
  if (!document.text.includes('mdproof-')) return { messages, suppressedMessages: [] };
  const directives = document.comments.flatMap(readDirectives);
  const byLine = groupByLine(directives, document);
  const switches = new Switches(directives, rules);
  const findings: Findings = { messages: [], suppressedMessages: [] };
  for (const message of messages) {
    const rule = rules.find(({ id }) => id === message.ruleId);
    switches.advanceTo(message);
    const cause = rule && (byLine.get(message.line)?.find((each) => selects(each, rule)) ?? switches.disabling(rule));
    if (cause) {
      cause.used = true;
      const suppressions = [{ kind: 'directive' as const, justification: cause.reason }];
      findings.suppressedMessages.push({ ...message, suppressions });
    } else {
      findings.messages.push(message);
    }
  }
  switches.advanceTo({ line: Infinity, column: 1 });
  findings.messages = findings.messages.concat(directives.filter(({ used }) => !used).map(unusedWarning));
  findings.messages.sort(byPosition);
  return findings;
}

function readDirectives(comment: Comment): Directive[] {
  const match = comment.closed ? DIRECTIVE.exec(comment.value) : null;
  if (!match) return [];
  const [list = '', ...reasonParts] = (match[2] ?? '').split(REASON_SEPARATOR);
  // In a quote, the later lines of a comment start with `>`.
  const names = [...new Set(list.split(/[\s,>]+/).filter(Boolean))];
  const shared = { action: match[1] as Action, reason: reasonParts.join(' -- ').trim(), comment };
  return (names.length > 0 ? names : [undefined]).map((name) => ({ ...shared, name, used: false }));
}

function selects({ name }: Directive, { id, rule }: ActiveRule): boolean {
  return name === undefined || name === id || hasOtherName(rule, name);
}

function groupByLine(directives: readonly Directive[], document: Document): Map<number, Directive[]> {
  const byLine = new Map<number, Directive[]>();
  const add = (line: number, directive: Directive): void => {
    byLine.set(line, [...(byLine.get(line) ?? []), directive]);
  };
  for (const directive of directives) {
    const { start, end } = directive.comment.position;
    if (directive.action === 'disable-line') {
      for (let line = start.line; line <= end.line; line++) add(line, directive);
    } else if (directive.action === 'disable-next-line') {
      const next = nextWithText(document.lineAt(end.offset));
      if (next) add(next.number, directive);
    }
  }
  return byLine;
}

/** Follows `disable` and `enable` down the page. */
class Switches {
  readonly #pending: Directive[];
  readonly #rules: readonly ActiveRule[];
  readonly #disabledBy = new Map<ActiveRule, Directive>();
  #anyDisable = false;

  constructor(directives: readonly Directive[], rules: readonly ActiveRule[]) {
    this.#pending = directives.filter(({ action }) => action === 'disable' || action === 'enable').reverse();
    this.#rules = rules;
  }

  advanceTo({ line, column }: { line: number; column: number }): void {
    for (let next = this.#pending.at(-1); next; next = this.#pending.at(-1)) {
      const { start } = next.comment.position;
      if ((start.line - line || start.column - column) > 0) return;
      this.#apply(next);
      this.#pending.pop();
    }
  }

  disabling(rule: ActiveRule): Directive | undefined {
    return this.#disabledBy.get(rule);
  }

  #apply(directive: Directive): void {
    const selected = this.#rules.filter((rule) => selects(directive, rule));
    if (directive.action === 'disable') {
      this.#anyDisable = true;
      for (const rule of selected) this.#disabledBy.set(rule, directive);
      return;
    }
    // A pair around a rule that is off gets one warning, on its first half.
    directive.used = this.#anyDisable && (selected.length === 0 || directive.name === undefined);
    for (const rule of selected) if (this.#disabledBy.delete(rule)) directive.used = true;
  }
}

function unusedWarning({ action, name, comment }: Directive): Message {
  const { start, end } = comment.position;
  const why =
    action === 'enable'
      ? `${name === undefined ? 'nothing was' : `'${name}' was not`} disabled`
      : `no problems were reported${name === undefined ? '' : ` from '${name}'`}`;
  return {
    ruleId: null,
    severity: 1,
    message: `Unused mdproof-${action} directive (${why}).`,
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
}
