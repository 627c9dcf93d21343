import { forwardSearch } from '../forward-search.js';
import { LIMITS, LimitError } from '../limits.js';
import type { Locator, Range } from '../position.js';
import { readShortcodeTag } from './shortcode-tag.js';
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
      const end = findEscapeEnd[text[start + 2] as '<' | '%'](start + 5);
      if (end >= 0) escapedShortcodes.push([start, (opener.lastIndex = end + 5)]);
      else
        shortcodeFaults.push({ kind: 'unterminated-escape', range: [start, start + 5], tagRange: [start, start + 5] });
      continue;
    }
    const tag = readShortcodeTag(text, start);
    if ('kind' in tag) {
      const tagRange: Range = [start, likelyEnd(text, start)];
      shortcodeFaults.push({ ...tag, tagRange });
      opener.lastIndex = tagRange[1];
    } else {
      tags.push({ ...tag, position: locator.positionOf(tag.range) });
      opener.lastIndex = tag.range[1];
    }
  }
  return { ...pairTags(tags), shortcodeFaults: isInCode ? [] : shortcodeFaults, escapedShortcodes };
}

/** A broken tag probably ends at the next `}}`, unless a blank line or another tag comes first. */
function likelyEnd(text: string, start: number): number {
  const ahead = text.slice(start + 3, start + 2000);
  const stop = /\}\}|\{\{[<%]|(?:\n|\r(?!\n))[ \t]*[\r\n]/.exec(ahead);
  return start + 3 + (stop?.[0] === '}}' ? stop.index + 2 : 0);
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
      strayShortcodeTags.push(tag);
      continue;
    }
    for (let call = open.pop(); call; call = open.pop()) {
      count(call.name, -1);
      if (call.name !== name) continue;
      close(call, tag);
      break;
    }
  }
  nest(shortcodes);
  return { shortcodes, strayShortcodeTags };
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
    if (around.push(call) > LIMITS.nesting) {
      throw new LimitError(`Shortcodes are nested more than ${LIMITS.nesting} levels deep.`, call.range[0]);
    }
  }
}
