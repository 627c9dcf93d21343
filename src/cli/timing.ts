const DEFAULT_ROWS = 10;

/** ESLint's table of the slowest rules. `setting` is the value of `TIMING`: `all`, or a number of rows above ten. */
export function timingTable(timings: ReadonlyMap<string, number>, setting = ''): string {
  const total = [...timings.values()].reduce((sum, time) => sum + time, 0);
  const count = setting.toLowerCase() === 'all' ? Infinity : Math.max(Number(setting) || 0, DEFAULT_ROWS);
  const slowest = [...timings].sort((a, b) => b[1] - a[1]).slice(0, count);
  const width = Math.max('Rule'.length, ...slowest.map(([id]) => id.length));
  const row = (id: string, time: string, share: string): string =>
    `${id.padEnd(width)} | ${time.padStart(9)} | ${share.padStart(8)}\n`;
  return [
    row('Rule', 'Time (ms)', 'Relative'),
    `:${'-'.repeat(width)}|${'-'.repeat(10)}:|${'-'.repeat(8)}:\n`,
    ...slowest.map(([id, time]) => row(id, time.toFixed(3), `${((time * 100) / (total || 1)).toFixed(1)}%`)),
  ].join('');
}
