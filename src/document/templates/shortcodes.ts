import { forwardSearch } from '../forward-search.js';
import { LIMITS, tooDeep } from '../limits.js';
import type { Locator, Range } from '../position.js';
import { readShortcodeHead, readShortcodeTag, type Rejection } from './shortcode-tag.js';
import type { Shortcode, ShortcodeFault, ShortcodeTag, Templates } from './types.js';

/** Where to look for tags. */
export interface LexScope {
  readonly text: string;
  readonly from: number;
  readonly locator: Locator;
  /** Given when the syntax is only guessed: what starts in code is then a sample. */
  readonly isInCode?: (offset: number) => boolean;
}

export function lexShortcodes(scope: LexScope): Omit<Templates, 'templateTags'> {
  const { text, locator, isInCode } = scope;
  const tags: ShortcodeTag[] = [];
  const shortcodeFaults: ShortcodeFault[] = [];
  const escapedShortcodes: Range[] = [];
  const findEscapeEnd = { '<': forwardSearch(text, '*/>}}'), '%': forwardSearch(text, '*/%}}') };
  const opener = /\{\{[<%]/g;
  opener.lastIndex = scope.from;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const start = match.index;
    if (isInCode?.(start)) continue;
    if (text.startsWith('/*', start + 3)) {
      const end = findEscapeEnd[text[start + 2] as '<' | '%'](start + 4);
      if (end > start + 4) escapedShortcodes.push([start, (opener.lastIndex = end + 5)]);
      else
        shortcodeFaults.push({ kind: 'unterminated-escape', range: [start, start + 5], tagRange: [start, start + 5] });
      continue;
    }
    const tag = readShortcodeTag(text, start);
    if ('kind' in tag) {
      const fault = locateFault(text, start, tag);
      shortcodeFaults.push(fault);
      if (!isInCode) tags.push(...brokenTag(scope, fault.tagRange));
      opener.lastIndex = fault.tagRange[1];
    } else {
      // A spread with one more key would give each tag a hidden class of its own, which is slow and outlives the page.
      tags.push(Object.assign(tag, { position: locator.positionOf(tag.range) }));
      opener.lastIndex = tag.range[1];
    }
  }
  return { shortcodeFaults: isInCode ? [] : shortcodeFaults, escapedShortcodes, ...pairTags(tags) };
}

const LOOK_AHEAD = 2000;
const TAG_BOUNDARY = /\{\{[<%]|\{\{[^{}]*[^{}>%]\}\}|(\}\})|(?:\n|\r(?!\n))[ \t]*[\r\n]/g;

/** A broken tag probably ends at the next `}}`, unless a blank line or another tag comes first. */
function locateFault(text: string, start: number, rejection: Rejection): ShortcodeFault {
  const from = Math.max(start + 3, rejection.range[0]);
  for (const { 0: found, 1: closer, index } of text.slice(from, from + LOOK_AHEAD).matchAll(TAG_BOUNDARY)) {
    if (closer) return { ...rejection, tagRange: [start, from + index + 2] };
    // title="{{ .Title }}" ends no tag.
    if (!found.endsWith('}}')) break;
  }
  const firstLine = /^.*?(?=\{\{[<%]|$)/m.exec(text.slice(start + 3, start + LOOK_AHEAD))?.[0] ?? '';
  const tagRange: Range = [start, start + 3 + firstLine.length];
  // Hugo reads on into the text below and trips there, which is not where the mistake is.
  if (rejection.range[0] >= tagRange[1]) return { kind: 'unterminated-tag', range: [start, start + 3], tagRange };
  return { ...rejection, tagRange };
}

/** Without it one typo would also orphan the partner tag, and lay a raw body open to the Markdown rules. */
function brokenTag({ text, locator }: LexScope, range: Range): ShortcodeTag[] {
  const head = readShortcodeHead(text, range[0]);
  if (head.name === '' || head.nameRange[1] > range[1]) return [];
  const selfClosing = !head.closing && /\/[>%]\}\}$/.test(text.slice(range[1] - 4, range[1]));
  return [{ ...head, selfClosing, parameters: [], range, position: locator.positionOf(range), isBroken: true }];
}

type Call = { -readonly [Key in keyof Shortcode]: Shortcode[Key] } & { children: Shortcode[] };

/** A closing tag closes the nearest open call of its name. A call that nothing closes has no body. */
function pairTags(tags: readonly ShortcodeTag[]): Pick<Templates, 'shortcodes' | 'strayShortcodeTags'> {
  const shortcodes: Call[] = [];
  const strayShortcodeTags: ShortcodeTag[] = [];
  const open: Call[] = [];
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number): unknown => openCounts.set(name, (openCounts.get(name) ?? 0) + change);
  for (const tag of tags) {
    if (!tag.closing) {
      const call = callOf(tag);
      shortcodes.push(call);
      if (tag.selfClosing) continue;
      open.push(call);
      count(tag.name, 1);
      continue;
    }
    const name = tag.name || (open.at(-1)?.name ?? '');
    if (!openCounts.get(name)) {
      if (!tag.isBroken) strayShortcodeTags.push(tag);
      continue;
    }
    for (let call = open.pop(); call; call = open.pop()) {
      count(call.name, -1);
      if (call.name !== name) continue;
      close(call, tag);
      break;
    }
  }
  const calls = shortcodes.filter((call) => call.close !== undefined || !call.open.isBroken);
  nest(calls);
  return { shortcodes: calls, strayShortcodeTags };
}

function callOf(open: ShortcodeTag): Call {
  const { name, form, parameters, range, position } = open;
  const unpaired = { close: undefined, body: undefined, parent: undefined };
  return { type: 'shortcode', name, form, parameters, range, position, open, ...unpaired, children: [] };
}

function close(call: Call, tag: ShortcodeTag): void {
  call.close = tag;
  call.body = [call.open.range[1], tag.range[0]];
  call.range = [call.range[0], tag.range[1]];
  call.position = { start: call.position.start, end: tag.position.end };
}

function nest(calls: readonly Call[]): void {
  const around: Call[] = [];
  for (const call of calls) {
    while ((around.at(-1)?.range[1] ?? Infinity) <= call.range[0]) around.pop();
    call.parent = around.at(-1);
    around.at(-1)?.children.push(call);
    if (around.push(call) > LIMITS.nesting) throw tooDeep('Shortcodes are', call.range[0]);
  }
}
