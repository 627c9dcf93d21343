import type { Document } from '../document/document.js';
import { byRange, type Range } from '../document/position.js';
import { Fixer } from './fixer.js';
import type { Fix, Message, Suggestion } from './messages.js';
import type { Finding } from './overlaps.js';
import type { Edit, FixFunction, MessageData, ReportDescriptor, SuggestionDescriptor } from './rule.js';
import type { ActiveRule } from './settings.js';

/** Turns what a rule reports into a finding. Rules may be plain JavaScript, so nothing in a report is trusted. */
export function toFinding(descriptor: ReportDescriptor<string>, active: ActiveRule, document: Document): Finding {
  const range = checkRange(reportedRange(descriptor), document, 'report');
  const start = document.pointAt(range[0]);
  const end = document.pointAt(range[1]);
  const message: Message = {
    ruleId: active.id,
    severity: (descriptor.portability ? active.portabilitySeverity : undefined) ?? active.severity,
    message: textOf(descriptor, active),
    ...('messageId' in descriptor && { messageId: descriptor.messageId }),
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
  const fix = descriptor.fix && runFix(descriptor.fix, document);
  if (fix) {
    if (!active.rule.meta?.fixable) throw new Error('it gave a fix, but `meta.fixable` is not set');
    message.fix = fix;
  }
  const suggestions = descriptor.suggest?.flatMap((suggestion) => toSuggestion(suggestion, active, document) ?? []);
  if (suggestions?.length) message.suggestions = suggestions;
  const extent = descriptor.extent ? checkRange(descriptor.extent, document, 'report') : range;
  return { message, extent, yieldsTo: descriptor.yieldsTo ?? active.rule.meta?.yieldsTo };
}

function reportedRange(descriptor: { range?: unknown; node?: Record<string, unknown> | object }): unknown {
  if (descriptor.range) return descriptor.range;
  if (!descriptor.node) throw new Error('a report needs a `node` or a `range`');
  const node = descriptor.node as { range?: Range; position?: Record<'start' | 'end', { offset?: number }> };
  return node.range ?? [node.position?.start.offset, node.position?.end.offset];
}

function toSuggestion(
  descriptor: SuggestionDescriptor<string>,
  active: ActiveRule,
  document: Document,
): Suggestion | undefined {
  const fix = runFix(descriptor.fix, document);
  if (!fix) return undefined;
  if ('desc' in descriptor) return { desc: interpolate(descriptor.desc, descriptor.data), fix };
  return { messageId: descriptor.messageId, desc: textOf(descriptor, active), fix };
}

function textOf(descriptor: { messageId?: string; message?: unknown; data?: MessageData }, active: ActiveRule): string {
  const { messageId, message, data } = descriptor;
  const template = messageId === undefined ? message : active.rule.meta?.messages?.[messageId];
  if (typeof template === 'string') return interpolate(template, data);
  throw new Error(
    messageId === undefined ? 'a report needs a `message` or a `messageId`' : `"${messageId}" is not in meta.messages`,
  );
}

/** Fills `{{name}}` from the data. Any other braces stay, since messages often quote template tags. */
export function interpolate(template: string, data: MessageData | undefined): string {
  if (!data) return template;
  return template.replace(/\{\{\s*([\w-]+)\s*\}\}/g, (whole, name: string) =>
    Object.hasOwn(data, name) ? String(data[name]) : whole,
  );
}

/**
 * Several edits become one that spans them all, so they are applied together or not at all. It also spans the
 * text that they hold, unchanged, so any tool that skips overlapping fixes lets the others wait.
 */
function runFix(makeFix: FixFunction, document: Document): Fix | undefined {
  const made = makeFix(new Fixer(document));
  if (!made) return undefined;
  const edits = (Symbol.iterator in made ? [...made] : [made]).map((edit) => checkEdit(edit, document));
  edits.sort(byRange);
  const start = edits[0]?.range[0];
  if (start === undefined) return undefined;
  let text = '';
  let end = start;
  for (const edit of edits) {
    if (edit.range[0] < end) throw new Error('the edits of one fix overlap');
    text += document.text.slice(end, edit.range[0]) + edit.text;
    end = edit.range[1];
  }
  const heldEnd = edits.reduce((furthest, { holdsUntil = 0 }) => Math.max(furthest, holdsUntil), end);
  return { range: checkRange([start, heldEnd], document, 'fix'), text: text + document.text.slice(end, heldEnd) };
}

function checkEdit(edit: { range?: unknown; text?: unknown } & Pick<Edit, 'holdsUntil'>, document: Document): Edit {
  if (typeof edit.text !== 'string') throw new Error('the text of a fix is not a string');
  const range = checkRange(edit.range, document, 'fix');
  if (range.some((offset) => (document.text.codePointAt(offset - 1) ?? 0) > 0xffff)) {
    throw new Error(`the range [${range.join(', ')}] of a fix cuts a character in two`);
  }
  return { range, text: edit.text, holdsUntil: edit.holdsUntil };
}

function checkRange(range: unknown, { text }: Document, owner: 'report' | 'fix'): Range {
  if (Array.isArray(range) && range.length === 2 && range.every(Number.isInteger)) {
    const [start, end] = range as [number, number];
    if (start >= 0 && start <= end && end <= text.length) return [start, end];
  }
  const shown = Array.isArray(range) ? `[${range.map(String).join(', ')}]` : String(range);
  throw new Error(`the range ${shown} of a ${owner} is not a range within the text (0 to ${text.length})`);
}
