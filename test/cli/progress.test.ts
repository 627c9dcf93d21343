import { expect, it } from 'vitest';
import { ProgressLine } from '../../src/cli/terminal.js';

function shown(isTTY: boolean, times: number[]) {
  const written: string[] = [];
  let now = 0;
  const line = new ProgressLine({ isTTY, write: (text) => written.push(text) > 0 }, () => now);
  for (const [index, time] of times.entries()) {
    now = time;
    line.update(index + 1, times.length);
  }
  line.clear();
  return written;
}

it('counts files after a second, a few times a second, and then clears its line', () => {
  const clear = '\r\x1b[K';
  expect(shown(true, [500, 1000, 1010, 1200])).toEqual([
    `${clear}Linted 2 of 4 files`,
    `${clear}Linted 4 of 4 files`,
    clear,
  ]);
});

it('shows nothing for a short run, or in a pipe', () => {
  expect(shown(true, [500, 900])).toEqual([]);
  expect(shown(false, [500, 5000])).toEqual([]);
});
