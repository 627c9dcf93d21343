import { resolve } from 'node:path';
import type { RulesById } from './catalogue.js';
import type { ConfigFiles } from './config-files.js';
import type { Place } from './error.js';
import { isPath, loadModule, resolveFile } from './modules.js';
import { isRecord } from './rule-options.js';
import type { Plugin } from './types.js';

export interface LoadedPlugin {
  readonly rules: RulesById;
  /** Undefined for a plugin that a config holds itself. */
  readonly path?: string;
}

export async function loadPlugin(
  plugin: string | Plugin,
  folder: string,
  place: Place,
  files: ConfigFiles,
): Promise<LoadedPlugin> {
  if (typeof plugin !== 'string') return { rules: rulesOf(plugin, 'The plugin', place) };
  const path = await resolveFile(plugin, folder);
  if (!files.mayLoad(path ?? resolve(folder, plugin), true)) return { rules: {} };
  if (path === undefined) {
    const advice = isPath(plugin) ? 'A path starts from the folder of this config.' : 'Is that package installed?';
    throw place.error(`Cannot find the plugin "${plugin}". ${advice}`);
  }
  const what = `The plugin "${plugin}"`;
  return { rules: rulesOf(await loadModule(path, what, place), what, place), path };
}

function rulesOf(plugin: unknown, what: string, place: Place): RulesById {
  if (!isRecord(plugin) || !isRecord(plugin.rules)) {
    throw place.error(`${what} must export { rules: { name: rule } } as its default.`);
  }
  for (const [name, rule] of Object.entries(plugin.rules)) {
    const fault = faultOf(rule);
    if (fault !== undefined) throw place.error(`${what} has a rule "${name}" ${fault}.`);
  }
  return plugin.rules as RulesById;
}

function faultOf(rule: unknown): string | undefined {
  if (!isRecord(rule) || typeof rule.create !== 'function') return 'without a `create` function';
  const meta = isRecord(rule.meta) ? rule.meta : {};
  const notList = ['schema', 'defaultOptions', 'triggers', 'aliases', 'tags'].find(
    (key) => meta[key] !== undefined && !Array.isArray(meta[key]),
  );
  return notList && `whose \`meta.${notList}\` is not a list`;
}
