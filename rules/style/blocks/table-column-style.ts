import stringWidth from 'string-width';
import type { Document } from '../../../src/rule-api.js';
import { lengthOf, spaceAfter, spaceBefore } from '../shared/lines.js';
import { choice, flag } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { tablesOf, type Row } from '../shared/tables.js';

interface Fault {
  readonly pipe: number;
  readonly messageId: 'aligned' | 'compact' | 'tight';
  readonly side?: string;
}

export default defineStyleRule({
  meta: {
    aliases: ['MD060'],
    tags: ['table'],
    docs: { description: 'Require one way of padding the cells of a table' },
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
      for (const { pipe, messageId, side = '' } of fewest ?? [])
        report({ range: [pipe, pipe + 1], messageId, data: { side } });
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
    return (column += /^[ -~]*$/.test(passed) ? passed.length : stringWidth(passed));
  });
}

function mispadded({ text }: Document, rows: readonly Row[], messageId: 'compact' | 'tight'): Fault[] {
  const wanted = messageId === 'compact' ? 1 : 0;
  const faults: Fault[] = [];
  for (const { pipes, range } of rows) {
    for (const pipe of pipes) {
      if (pipe > range[0] && lengthOf(spaceBefore(text, pipe)) !== wanted)
        faults.push({ pipe, messageId, side: 'before' });
      if (pipe + 1 < range[1] && lengthOf(spaceAfter(text, pipe + 1)) !== wanted)
        faults.push({ pipe, messageId, side: 'after' });
    }
  }
  return faults;
}
