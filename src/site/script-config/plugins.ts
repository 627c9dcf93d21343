import { Computed, itemsOf } from './values.js';

/** An entry in a list of plugins, presets or integrations. */
export interface Plugin {
  /** The package, or the string that names it. Undefined for the site's own code, and when it is computed. */
  readonly name: string | undefined;
  readonly options: unknown;
  /** The text of the file that defines it, when it is a function of the site's own. */
  readonly code: string | undefined;
}

/** Reads `'name'`, `plugin`, `plugin(options)` and `[plugin, options]`. */
export function pluginsIn(...lists: readonly unknown[]): Plugin[] {
  return lists.flatMap(itemsOf).map((entry) => {
    const [plugin, options] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
    if (!(plugin instanceof Computed)) {
      return { name: typeof plugin === 'string' ? plugin : undefined, options, code: undefined };
    }
    const { from, args, code } = plugin.origin;
    return { name: from, options: options ?? args?.[0], code };
  });
}

/** Undefined when it is not among them, and an entry that cannot be read might be it. */
export function hasPlugin(plugins: readonly Plugin[], pattern: RegExp): boolean | undefined {
  if (plugins.some(({ name }) => name !== undefined && pattern.test(name))) return true;
  return plugins.some(({ name, code }) => name === undefined && code === undefined) ? undefined : false;
}

/** Whether one of them may do something, going by the name of a package and by the code of the site's own. */
export function mayDo(plugins: readonly Plugin[], names: RegExp, signInCode: RegExp): boolean {
  return hasPlugin(plugins, names) !== false || plugins.some(({ code }) => code !== undefined && signInCode.test(code));
}
