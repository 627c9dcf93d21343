import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { shownPath } from '../files/paths.js';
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

export async function fileSource(path: string, cwd: string): Promise<Source> {
  const place = new Place(shownPath(cwd, path));
  const content = await readConfigFile(path, place);
  const where = { place, path, folder: dirname(path) };
  if (isRecord(content) && isFlatConfig(content)) return { ...where, config: {}, flat: content };
  checkConfig(content, place);
  return { ...where, config: content };
}

/** A config after all that it extends, in the order in which they apply. `presets` replace its `extends`. */
export async function expand(root: Source, presets: readonly string[], cwd: string): Promise<Link[]> {
  const links: Link[] = [];
  const originOf = ({ path, flat }: Source): Origin | undefined =>
    path === undefined ? undefined : { filePath: path, flat };

  const addExtended = async (names: readonly string[], folder: string, place: Place, above: readonly Source[]) => {
    for (const name of names) {
      const preset = PRESET_NAMES.find((each) => each === name);
      if (preset) links.push({ preset, origin: originOf(root) });
      else await addSource(await extendedSource(name, folder, place, above, cwd), above);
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
  await addExtended(presets, cwd, new Place('--preset'), []);
  return [...links, root];
}

async function extendedSource(
  name: string,
  folder: string,
  place: Place,
  above: readonly Source[],
  cwd: string,
): Promise<Source> {
  const path = await resolveFile(name, folder);
  if (path === undefined) {
    if (isPath(name)) throw place.error(`Cannot find the config "${name}".`);
    throw place.error(`${unknownName('preset', name, PRESET_NAMES)} No file or installed package has that name.`);
  }
  if (above.some((source) => source.path !== undefined && realpathSync(source.path) === realpathSync(path))) {
    const circle = [...above.map((source) => source.place.source), shownPath(cwd, path)];
    throw place.error(`These configs extend each other in a circle: ${circle.join(' > ')}.`);
  }
  return fileSource(path, cwd);
}
