/** A shorter run has one thread, so the optimising compiler works on a core that would be idle. */
const MIN_PAGES = 300;
/** A change of flags voids the saved bytecode of whatever loads later, so the workers must have started. */
const AFTER_PAGES = 8;

/**
 * Rules are many functions that each run a little. Optimising all of them takes from the workers a fifth of the
 * processor's time, and gains nothing. The library leaves its host's flags alone.
 */
export function tuneV8(pagesDone: number, pages: number): void {
  // Later versions of V8 have other names for these.
  if (pagesDone !== AFTER_PAGES || pages < MIN_PAGES || !process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--interrupt-budget=400000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}
