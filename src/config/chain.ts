import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { shownPath } from '../files/paths.js';
import type { RulesById } from './catalogue.js';
import type { ConfigFiles } from './config-files.js';
import { Place } from './error.js';
import { readConfigFile } from './files.js';
import { isFlatConfig } from './markdownlint/detect.js';
import type { Origin } from './markdownlint/index.js';
import { isPath, resolveFile } from './modules.js';
import { isRecord } from './rule-options.js';
import { checkConfig } from './shape.js';
import { unknownName } from './suggest.js';
import { PRESET_NAMES, type Config, type PresetName } from './types.js';

/** A config and where it comes from. */
export interface Source {
  readonly config: Config;
  readonly place: Place;
  /** Its paths and packages are found from here. */
  readonly folder: string;
  /** Undefined for a config that no file holds. */
  readonly path?: string;
  /** The file's content, when that is in markdownlint's shape. */
  readonly flat?: Origin['flat'];
}

export type Link = Source | { readonly preset: PresetName; readonly origin?: Origin | undefined };

export interface ChainContext {
  readonly cwd: string;
  readonly coreRules: RulesById;
  readonly files: ConfigFiles;
}

export async function fileSource(path: string, context: ChainContext): Promise<Source> {
  const place = new Place(shownPath(context.cwd, path));
  const content = await readConfigFile(path, place, context.files);
  return toSource(content, { place, path, folder: dirname(path) }, context);
}

export function toSource(content: unknown, where: Omit<Source, 'config'>, { coreRules }: ChainContext): Source {
  // A rule of mdproof at the top level is a slip. Read as markdownlint's shape, it would turn on every style rule.
  const isOurs = (config: Record<string, unknown>): boolean =>
    Array.isArray(config.extends) ||
    /^(?:mdproof\.config\.|package\.json$)/.test(basename(where.path ?? '')) ||
    Object.keys(config).some((key) => Object.hasOwn(coreRules, key));
  if (isRecord(content) && isFlatConfig(content) && !isOurs(content)) return { ...where, config: {}, flat: content };
  checkConfig(content, where.place);
  return { ...where, config: content };
}

/** A config after all that it extends, in the order in which they apply. `presets` replace its `extends`. */
export async function expand(root: Source, presets: readonly string[], context: ChainContext): Promise<Link[]> {
  const links: Link[] = [];
  const originOf = ({ path, folder, place, flat }: Source): Origin => ({
    filePath: path ?? join(folder, place.source),
    flat,
  });

  const addExtended = async (names: readonly string[], folder: string, place: Place, above: readonly Source[]) => {
    for (const name of names) {
      const preset = PRESET_NAMES.find((each) => each === name);
      if (preset) links.push({ preset, origin: originOf(root) });
      else await addSource(await extendedSource(name, folder, place, above, context), above);
    }
  };
  const addSource = async (source: Source, above: readonly Source[]): Promise<void> => {
    const extended = source.config.extends ?? undefined;
    // The default goes below everything, so that it cannot undo a config that was extended earlier.
    if (extended === undefined) links.unshift({ preset: 'recommended' });
    else await addExtended([extended].flat(), source.folder, source.place.at('extends'), [...above, source]);
    if (source.flat) links.push({ preset: 'markdownlint', origin: originOf(source) });
    links.push(source);
  };

  if (presets.length === 0) {
    await addSource(root, []);
    return links;
  }
  await addExtended(presets, context.cwd, new Place('--preset'), []);
  return [...links, root];
}

async function extendedSource(
  name: string,
  folder: string,
  place: Place,
  above: readonly Source[],
  context: ChainContext,
): Promise<Source> {
  const path = await resolveFile(name, folder);
  if (path === undefined) {
    if (isPath(name)) context.files.wanted.add(resolve(folder, name));
    if (isPath(name)) throw place.error(`Cannot find the config "${name}".`);
    throw place.error(`${unknownName('preset', name, PRESET_NAMES)} No file or installed package has that name.`);
  }
  if (above.some((source) => source.path !== undefined && realpathSync(source.path) === realpathSync(path))) {
    const circle = [...above.map((source) => source.place.source), shownPath(context.cwd, path)];
    throw place.error(`These configs extend each other in a circle: ${circle.join(' > ')}.`);
  }
  return fileSource(path, context);
}
