import type * as StringWidth from 'string-width';
import type { Document, Fix, Range } from '../../../src/rule-api.js';
import { lengthOf, spaceAfter, spaceBefore } from '../shared/lines.js';
import { choice, flag } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import type { Row } from '../../shared/table-rows.js';
import { tablesOf } from '../shared/tables.js';

interface Fault {
  readonly pipe: number;
  readonly messageId: 'aligned' | 'compact' | 'tight';
  readonly side?: string;
  readonly edit?: Fix | undefined;
}

/** With a space after it, a row's first cell would start a list item or a heading. */
const BLOCK_MARKER = /^(?:[-+*:~]|\d{1,9}[.)]|#{1,6})$/;

export default defineStyleRule({
  meta: {
    aliases: ['MD060'],
    tags: ['table'],
    docs: { description: 'Require one way of padding the cells of a table' },
    fixable: true,
    messages: {
      aligned: 'Line this "|" up with one in the header row.',
      compact: 'Put exactly one space {{side}} this "|".',
      tight: 'Remove the space {{side}} this "|".',
    },
  },
  options: { style: choice('any', 'aligned', 'compact', 'tight'), aligned_delimiter: flag(false) },
  check({ document, report }, { style, aligned_delimiter }) {
    for (const { rows } of tablesOf(document)) {
      let fewest: Fault[] | undefined;
      for (const candidate of style === 'any' ? (['aligned', 'compact', 'tight'] as const) : [style]) {
        const faults =
          candidate === 'aligned'
            ? misaligned(document, rows)
            : [
                ...misaligned(document, aligned_delimiter ? rows.slice(0, 2) : []),
                ...mispadded(document, rows, candidate),
              ];
        if (!fewest || faults.length < fewest.length) fewest = faults;
        if (fewest.length === 0) break;
      }
      for (const { pipe, messageId, side = '', edit } of fewest ?? [])
        report({ range: [pipe, pipe + 1], messageId, data: { side }, fix: edit && (() => edit) });
    }
  },
});

function misaligned(document: Document, [header, ...others]: readonly Row[]): Fault[] {
  const faults: Fault[] = [];
  const headerColumns = header ? columnsOf(document, header) : [];
  for (const row of others) {
    const unmatched = new Set(headerColumns);
    columnsOf(document, row).forEach((column, index) => {
      if (unmatched.size > 0 && !unmatched.delete(column))
        faults.push({ pipe: row.pipes[index] as number, messageId: 'aligned' });
    });
  }
  return faults;
}

/** Where an editor shows each pipe: emoji and CJK characters take two columns. */
function columnsOf({ text }: Document, { line, pipes }: Row): number[] {
  let column = 0;
  let done = line.start;
  return pipes.map((pipe) => {
    const passed = text.slice(done, pipe);
    done = pipe;
    return (column += widthOf(passed));
  });
}

/** Latin, Greek and Cyrillic letters and their punctuation. */
const NARROW = /[ -~\xA0-\xAC\xAE-\u02AF\u0391-\u03C9\u0400-\u0482\u2010-\u2027]+/g;
/** Kana, the common ideographs and their punctuation. */
const ONLY_WIDE = /^[\u3001\u3002\u3041-\u3096\u30A1-\u30FC\u4E00-\u9FFF\uFF01-\uFF5E]*$/;

/** Splitting text into graphemes is slow, and only marks and emoji need it. */
function widthOf(text: string): number {
  const rest = text.replace(NARROW, '');
  if (ONLY_WIDE.test(rest)) return text.length + rest.length;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It is slow to load, and a rule runs synchronously.
  return (require('string-width') as typeof StringWidth).default(text);
}

function mispadded({ text }: Document, rows: readonly Row[], messageId: 'compact' | 'tight'): Fault[] {
  const padding = messageId === 'compact' ? ' ' : '';
  const faults: Fault[] = [];
  const check = (pipe: number, side: string, range: Range, isSafe: boolean): void => {
    if (lengthOf(range) === padding.length) return;
    faults.push({ pipe, messageId, side, edit: isSafe ? { range, text: padding } : undefined });
  };
  for (const { pipes, range } of rows) {
    for (const pipe of pipes) {
      const before = spaceBefore(text, pipe);
      const startsBlock = pipe === pipes[0] && BLOCK_MARKER.test(text.slice(range[0], before[0]));
      const escapesPipe = padding === '' && text[before[0] - 1] === '\\';
      if (pipe > range[0]) check(pipe, 'before', before, !startsBlock && !escapesPipe);
      if (pipe + 1 < range[1]) check(pipe, 'after', spaceAfter(text, pipe + 1), true);
    }
  }
  return faults;
}
