import { createHash } from 'node:crypto';
import { withoutByteOrderMark } from '../engine/lint.js';
import type { Message } from '../engine/messages.js';

/** A finding as a baseline knows it: by the text that it is about, and not by its position or its words. */
export interface Entry {
  readonly rule: string;
  /** A part of its first line, with the span marked: `See [the guide](⟦gone.md⟧).` */
  readonly excerpt: string;
  /** Three digests, which `digestsOf` parts. */
  readonly digests: string;
}

const CONTEXT_LENGTH = 40;
const MAX_SPAN_LENGTH = 100;
/** Bounds the work for each finding, on a line of megabytes or in a run of blank lines. */
const MAX_READ_LENGTH = 2000;
const MAX_BLANK_LINES = 5;

/** A finding that no rule is behind, such as an unused directive, is filed under this name. */
export const NO_RULE = 'mdproof';

export function entriesOf(messages: readonly Message[], text: string): Entry[] {
  const lines = withoutByteOrderMark(text).split(/\r\n?|\n/);
  const nextWithText = (from: number, step: 1 | -1): string => {
    for (let distance = 1; distance <= MAX_BLANK_LINES; distance++) {
      const found = tidy(lines[from + distance * step]?.slice(0, MAX_SPAN_LENGTH) ?? '').trim();
      if (found) return found;
    }
    return '';
  };
  return messages.map(({ ruleId, line, column, endLine = line, endColumn = column }) => ({
    rule: ruleId ?? NO_RULE,
    excerpt: excerptOf(lines[line - 1] ?? '', column - 1, endLine === line ? endColumn - 1 : Infinity),
    digests: [
      nextWithText(line - 1, -1),
      lettersOf(lines[line - 1]?.slice(0, MAX_READ_LENGTH) ?? ''),
      nextWithText(line - 1, 1),
    ]
      .map(shortDigest)
      .join('-'),
  }));
}

function excerptOf(line: string, start: number, end: number): string {
  const before = tidy(line.slice(Math.max(start - CONTEXT_LENGTH * 4, 0), start)).trimStart();
  const after = tidy(line.slice(end, end + CONTEXT_LENGTH * 4)).trimEnd();
  const span = tidy(line.slice(start, Math.min(end, start + MAX_READ_LENGTH))).trim();
  const shown = span.length > MAX_SPAN_LENGTH ? `${span.slice(0, MAX_SPAN_LENGTH)}…${shortDigest(span)}` : span;
  const excerpt = `${before.slice(-CONTEXT_LENGTH)}⟦${shown}⟧${after.slice(0, CONTEXT_LENGTH)}`;
  return excerpt.replace(/\p{Surrogate}/gu, '');
}

export function partsOf({ excerpt }: Entry): { span: string; context: string } {
  const [before = '', span = '', after = ''] = excerpt.split(/[⟦⟧]/);
  return { span, context: `${before} ${after}` };
}

const tidy = (text: string): string => text.replace(/[\s⟦⟧]+/g, ' ');

const shortDigest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 4);

/** The lines above and below tell equal excerpts apart. The letters of the line itself outlast a fix to its markup. */
export function digestsOf({ digests }: Entry): Record<'above' | 'letters' | 'below', string> {
  const [above = '', letters = '', below = ''] = digests.split('-');
  return { above, letters, below };
}

export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
