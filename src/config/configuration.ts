import { compilePatterns, type PathMatcher } from '../files/patterns.js';
import { Catalogue, type BuiltInRules } from './catalogue.js';
import { expand, type Source } from './chain.js';
import type { ConfigFiles } from './config-files.js';
import { Place } from './error.js';
import { configLayer, overrideLayer, presetLayer, ruleSettings, type Layer } from './layers.js';
import { isCode } from './module-files.js';
import { loadPlugin } from './plugins.js';
import { toTargets } from './shape.js';
import type { Config, RuleEntry } from './types.js';

/** What the command line, or a caller of the API, says about configuration. */
export interface ConfigOptions {
  /** Absolute. */
  readonly cwd: string;
  /** A config, or the path of one, for all pages. False for none. By default each page has its nearest file. */
  readonly config?: Config | string | false | undefined;
  readonly presets?: readonly string[] | undefined;
  readonly targets?: readonly string[] | undefined;
  readonly rules?: readonly (readonly [name: string, entry: RuleEntry])[] | undefined;
  /** By default they are read unless `config` is an object or false. */
  readonly readsMarkdownlintFiles?: boolean | undefined;
  /** No path was named, so the `globs` of markdownlint's configuration say which pages that preset is for. */
  readonly followsGlobs?: boolean | undefined;
  /** Run none of the project's code: a config that is a module counts as empty, and plugins' rules are off. */
  readonly isUntrusted?: boolean | undefined;
}

/** One config with all that it extends, loaded and checked, under the command line's settings. */
export interface Configuration {
  readonly source: Source;
  readonly catalogue: Catalogue;
  readonly layers: readonly Layer[];
  readonly ignores: PathMatcher;
  /** The user's code behind it: plugins, and configs that may hold plugins. */
  readonly modulePaths: readonly string[];
}

export async function loadConfiguration(
  source: Source,
  options: ConfigOptions,
  builtIn: BuiltInRules,
  files: ConfigFiles,
): Promise<Configuration> {
  const links = await expand(source, options.presets ?? [], { cwd: options.cwd, coreRules: builtIn.core, files });
  const sources = links.filter((link) => 'config' in link);
  const catalogue = new Catalogue(builtIn, options.isUntrusted);
  const modulePaths = sources.flatMap(({ path }) => (path !== undefined && isCode(path) ? path : []));
  for (const { config, folder, place } of sources) {
    for (const [name, specifier] of Object.entries(config.plugins ?? {})) {
      const plugin = await loadPlugin(specifier, folder, place.at('plugins').at(name), files);
      catalogue.addPlugin(name, plugin.rules);
      if (plugin.path !== undefined) modulePaths.push(plugin.path);
    }
  }

  const layers: Layer[] = [];
  for (const link of links) {
    if ('preset' in link) {
      layers.push(presetLayer(link.preset, catalogue, link.origin));
      continue;
    }
    layers.push(await configLayer(link.config, catalogue, link.place));
    for (const [index, override] of (link.config.overrides ?? []).entries()) {
      layers.push(await overrideLayer(override, catalogue, link.place.at('overrides').at(index)));
    }
  }
  const ignores = await compilePatterns(sources.flatMap(({ config }) => config.ignores ?? []));
  return { source, catalogue, layers: [...layers, await commandLineLayer(options, catalogue)], ignores, modulePaths };
}

async function commandLineLayer({ rules = [], targets = [] }: ConfigOptions, catalogue: Catalogue): Promise<Layer> {
  // A plugin may be loaded in some folders of a run alone. `ConfigResolver` checks that one of them has the rule.
  const known = rules.filter(([name]) => !catalogue.lacksPluginOf(name));
  return {
    rules: await ruleSettings(known, catalogue, new Place('--rule')),
    targets: targets.length > 0 ? toTargets(targets, new Place('--target')) : undefined,
  };
}
