/**
 * V8 flags, by the number of pages after which the command sets them. A short run sets none, because a change of flags
 * voids the code cache of whatever loads later. The library leaves its host's flags alone.
 */
const FLAGS_AFTER_PAGES = new Map<number, readonly string[]>([
  // Rules are many functions that each run a little. Optimising all of them takes a second core and gains nothing.
  // Later versions of V8 have other names for these.
  [
    8,
    process.versions.v8.startsWith('11.')
      ? ['--interrupt-budget=400000', '--max-inlined-bytecode-size-cumulative=200']
      : [],
  ],
  // V8 lets the heap grow to four times what is alive, which in a long run is mostly dead pages.
  [1000, ['--heap-growing-percent=40']],
]);

export function tuneV8(pagesDone: number): void {
  for (const flag of FLAGS_AFTER_PAGES.get(pagesDone) ?? [])
    process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}
