import type { ConfigReader } from '../config-reader.js';
import { Computed, isLiteralTable, settingAt, UNKNOWN } from './values.js';

/** A configuration that is a JavaScript or TypeScript program, read and never run. Ask it with `settingAt`. */
export interface ScriptConfig {
  /** Its default export. `Computed` when that cannot be read. */
  readonly settings: unknown;
  /** The packages whose functions the settings pass through, as in `withMermaid({ … })`. They may add plugins. */
  readonly wrappers: readonly string[];
  readonly exported: (name: string) => unknown;
}

const MAX_WRAPPERS = 10;

/** `workingFolder` is where the generator is started. A file that does not parse gives a warning. */
export async function readScriptConfig(
  path: string,
  workingFolder: string,
  reader: ConfigReader,
): Promise<ScriptConfig> {
  const { Modules, defaultOf } = await import('./modules.js');
  let exports: unknown = UNKNOWN;
  try {
    exports = new Modules(reader.disk, workingFolder).exportsOf(path);
  } catch (error) {
    reader.warn(path, (error as Error).message.replace(/ \((\d+):\d+\)$/, ', at line $1'));
  }
  const wrappers: string[] = [];
  let settings = defaultOf(exports);
  for (let left = MAX_WRAPPERS; left > 0 && settings instanceof Computed && settings !== UNKNOWN; left--) {
    const { from = '', args, returns } = settings.origin;
    if (args) wrappers.push(from);
    settings = returns ? returns([UNKNOWN]) : (args?.[0] ?? UNKNOWN);
  }
  return {
    settings: isLiteralTable(settings) ? settings : UNKNOWN,
    wrappers,
    exported: (name) => settingAt(exports, name),
  };
}
