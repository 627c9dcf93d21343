import type { Range } from '../../../src/rule-api.js';
import { HIDDEN } from '../../shared/inline-marks.js';
import type { Passage } from '../shared/passages.js';

/** A run of `*`, `_` or `~`, or the part of one that goes with a partner. */
export interface Mark {
  readonly mark: string;
  /** Indexes into the passage. */
  readonly from: number;
  readonly to: number;
  /** On the page. */
  readonly range: Range;
  /** The characters around the whole run. */
  readonly before: string;
  readonly after: string;
  /** The index of the link whose text holds it, or -1. No emphasis leaves a link. */
  readonly link: number;
}

export interface Pair {
  readonly open: Mark;
  readonly close: Mark;
}

/** A bare address is matched to pass over its underscores. */
const RUN = /(?:https?:\/\/|www\.)[!-)+-~]*[a-z\d/]|(\*+|_+|~+)/g;
/** What stands on both sides of the underscores in `snake_case` or `имя_поля`. */
const NAME_PART = /[\p{Ll}\p{Lu}\d]/u;
const LINK_TEXT = new RegExp(String.raw`\[(?:[^[\]]|\[[^[\]]{0,500}\]){1,1000}\](?=\(${HIDDEN}+\)|\[)`, 'g');

export const LETTER = /[\p{L}\p{M}\p{N}]/u;
/** A letter, or code or a tag, which holds some. */
export const WORDS = new RegExp(String.raw`[\p{L}${HIDDEN}]`, 'u');

export const isSpace = (character: string): boolean => /\s/.test(character);

export function marksOf(passage: Passage): Mark[] {
  const { text, source } = passage;
  const links = text.includes('[') ? Array.from(text.matchAll(LINK_TEXT)) : [];
  const marks: Mark[] = [];
  let next = 0;
  for (const { index: from, 1: mark } of text.matchAll(RUN)) {
    if (!mark || !/^(?:\*{1,4}|_{1,2}|~~)$/.test(mark)) continue;
    const to = from + mark.length;
    if (mark.startsWith('_') && NAME_PART.test(text.charAt(from - 1)) && NAME_PART.test(text.charAt(to))) continue;
    // A bullet, on a line that some engines take for an item and others for more of the paragraph.
    if (mark === '*' && text[to] === ' ' && /\n\s*$/.test(text.slice(Math.max(0, from - 40), from))) continue;
    while ((links[next]?.index ?? Infinity) + (links[next]?.[0].length ?? 0) <= from) next++;
    marks.push({
      mark,
      from,
      to,
      range: passage.rangeOf(from, to),
      before: /[^]$/u.exec(source.slice(Math.max(0, from - 2), from))?.[0] ?? '\n',
      after: /^[^]/u.exec(source.slice(to, to + 2))?.[0] ?? '\n',
      link: (links[next]?.index ?? Infinity) < from ? next : -1,
    });
  }
  return marks;
}

/**
 * Pairs the marks as their author meant them, whatever an engine would make of them: first by which side of each has a
 * space, and then what is left in its order. A stray has no partner either way.
 */
export function pairMarks(marks: readonly Mark[]): { pairs: Pair[]; strays: Mark[] } {
  const pairs: Pair[] = [];
  const left: Mark[] = [];
  const waiting = new Map<string, Mark[]>();
  for (const whole of marks) {
    const key = `${whole.link}${whole.mark.charAt(0)}`;
    const openers = waiting.get(key) ?? [];
    waiting.set(key, openers);
    const rest = isSpace(whole.before) ? whole : closeWith(whole, openers, pairs, left);
    if (rest) (isSpace(rest.after) || rest.mark.length > 3 ? left : openers).push(rest);
  }
  const strays = new Map<string, Mark>();
  for (const mark of [...left, ...[...waiting.values()].flat()].sort((a, b) => a.from - b.from)) {
    const key = `${mark.link}${mark.mark}`;
    const open = strays.get(key);
    if (open && strays.delete(key)) pairs.push({ open, close: mark });
    else strays.set(key, mark);
  }
  return { pairs: pairs.sort((a, b) => a.open.from - b.open.from), strays: [...strays.values()] };
}

/** Closes what the run can close, and gives what is left of it. `***` serves `*` and `**` alike, and `****` is `**` twice. */
function closeWith(whole: Mark, openers: Mark[], pairs: Pair[], left: Mark[]): Mark | undefined {
  let rest: Mark | undefined = whole;
  while (rest) {
    const length: number = rest.mark.length;
    const fits = ({ mark }: Mark): boolean =>
      [length, 3].includes(mark.length) || length === 3 || (length === 4 && mark === '**');
    // In `**a *b** c` the single mark is no obstacle. Looking no deeper keeps this linear.
    const depth = openers.slice(-2).reverse().findIndex(fits);
    if (depth < 0) break;
    const [opener, ...passed] = openers.splice(-depth - 1) as [Mark, ...Mark[]];
    left.push(...passed);
    const size = Math.min(opener.mark.length, length);
    pairs.push({ open: partOf(opener, opener.to - size, opener.to), close: partOf(rest, rest.from, rest.from + size) });
    if (opener.mark.length > size) openers.push(partOf(opener, opener.from, opener.to - size));
    rest = length > size ? partOf(rest, rest.from + size, rest.to) : undefined;
  }
  return rest;
}

function partOf(whole: Mark, from: number, to: number): Mark {
  const shift = whole.range[0] - whole.from;
  return { ...whole, mark: whole.mark.slice(0, to - from), from, to, range: [from + shift, to + shift] };
}

/** The text between the marks, and a little of that on each side. */
export function surroundings({ text }: Passage, { open, close }: Pair): Record<'before' | 'inner' | 'after', string> {
  return {
    before: text.slice(Math.max(0, open.from - 60), open.from),
    inner: text.slice(open.to, Math.min(close.from, open.to + 5000)),
    after: text.slice(close.to, close.to + 60),
  };
}
