import { dirname, resolve } from 'node:path';
import { pathFrom, pathInside, statOf } from '../files/paths.js';
import type { BuiltInRules } from './catalogue.js';
import { fileSource, toSource, type ChainContext, type Source } from './chain.js';
import { loadConfiguration, type ConfigOptions, type Configuration } from './configuration.js';
import { ConfigError, Place } from './error.js';
import { configFileIn } from './files.js';
import type { Layer } from './layers.js';
import type { MarkdownlintConfigs } from './markdownlint/index.js';
import { mergeLayers, type PageSettings } from './page-settings.js';

function remember<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Tells which settings each page of a run has, and which pages are ignored. It reads each config once. */
export class ConfigResolver {
  readonly #options: ConfigOptions;
  readonly #builtIn: BuiltInRules;
  readonly #chainContext: ChainContext;
  readonly #byFolder = new Map<string, Promise<Configuration>>();
  readonly #ignoredFolders = new Map<string, Promise<boolean>>();
  readonly #pages = new Map<Configuration, Map<string, PageSettings>>();
  #fallback: Promise<Configuration> | undefined;
  #markdownlint: MarkdownlintConfigs | undefined;

  constructor(options: ConfigOptions, builtIn: BuiltInRules) {
    this.#options = options;
    this.#builtIn = builtIn;
    this.#chainContext = { cwd: options.cwd, coreRules: builtIn.core };
  }

  /** Notes on settings that have no effect. */
  get warnings(): { filePath: string; message: string }[] {
    return this.#markdownlint?.warnings ?? [];
  }

  configurationOf(folder: string): Promise<Configuration> {
    if (this.#options.config !== undefined) return this.#givenConfiguration();
    return remember(this.#byFolder, folder, async () => {
      const path = configFileIn(folder);
      if (path !== undefined) return this.#load(await fileSource(path, this.#chainContext));
      return dirname(folder) === folder ? this.#givenConfiguration() : this.configurationOf(dirname(folder));
    });
  }

  async settingsOf(filePath: string): Promise<PageSettings> {
    const configuration = await this.configurationOf(dirname(filePath));
    const path = this.#patternPath(configuration, filePath);
    const applies = configuration.layers.map(({ appliesTo }) => appliesTo?.(path, false) ?? true);
    const preset = markdownlintPreset(configuration);
    const style = preset && (await this.#markdownlintConfigs()).settingsFor(filePath, preset.origin);
    const styleRules = style && (await configuration.catalogue.style());

    const pages = remember(this.#pages, configuration, () => new Map<string, PageSettings>());
    return remember(pages, `${applies.join()} ${style?.fingerprint ?? ''}`, () => {
      const layers = configuration.layers.filter((_, index) => applies[index]);
      if (!style) return mergeLayers(layers, configuration);
      const rules = [...style.rules].flatMap(([id, setting]) => {
        const rule = styleRules?.[id];
        return rule ? { id, rule, ...setting } : [];
      });
      const filled = layers.map((layer): Layer => (layer.markdownlint ? { rules } : layer));
      const foreign = { readDirectives: style.readForeignDirectives, fingerprint: style.fingerprint };
      return { ...mergeLayers(filled, configuration), foreign };
    });
  }

  /** A folder that its parent's config ignores hides all that is in it, and any config there is never read. */
  async ignores(path: string, isFolder: boolean): Promise<boolean> {
    if (!isFolder) return (await this.#ignoresFolderOf(path)) || this.#ignoresItself(path, false);
    return remember(this.#ignoredFolders, path, async () => {
      if (path === this.#options.cwd) return false;
      return (await this.#ignoresFolderOf(path)) || this.#ignoresItself(path, true);
    });
  }

  /** Throws if `--rule` names a plugin that none of the configs read so far has. */
  async checkRuleNames(): Promise<void> {
    const used = this.#pages.size > 0 ? [...this.#pages.keys()] : [await this.configurationOf(this.#options.cwd)];
    for (const [name] of this.#options.rules ?? []) {
      const unknown = used.every(({ catalogue }) => catalogue.lacksPluginOf(name));
      if (unknown) await used[0]?.catalogue.select(name, new Place('--rule'));
    }
  }

  #ignoresFolderOf(path: string): Promise<boolean> | false {
    return pathInside(this.#options.cwd, dirname(path)) !== undefined && this.ignores(dirname(path), true);
  }

  async #ignoresItself(path: string, isFolder: boolean): Promise<boolean> {
    const configuration = await this.configurationOf(dirname(path));
    const { folder } = configuration.source;
    // With `-c site/config.json`, a pattern such as `site` means `site/site`.
    if (isFolder && (path === folder || pathInside(path, folder))) return false;
    if (configuration.ignores(this.#patternPath(configuration, path), isFolder)) return true;
    const preset = isFolder ? undefined : markdownlintPreset(configuration);
    return preset !== undefined && (await this.#markdownlintConfigs()).isIgnored(path, preset.origin);
  }

  /** Patterns start from the config's folder or, for a page outside it (`-c ci/strict.json`), from the working one. */
  #patternPath({ source }: Configuration, path: string): string {
    return pathInside(source.folder, path) ?? pathFrom(this.#options.cwd, path);
  }

  #givenConfiguration(): Promise<Configuration> {
    return (this.#fallback ??= this.#givenSource().then((source) => this.#load(source)));
  }

  async #givenSource(): Promise<Source> {
    const { cwd, config } = this.#options;
    if (typeof config !== 'string') {
      const given = config === undefined || config === false ? {} : config;
      return toSource(given, { place: new Place('config'), folder: cwd }, this.#chainContext);
    }
    const path = resolve(cwd, config);
    if (!statOf(path)?.isFile()) throw new ConfigError(`Cannot find the config file "${config}".`);
    const flat = path.includes('markdownlint-cli2.') && (await this.#markdownlintConfigs()).readExplicit(path);
    if (!flat) return fileSource(path, this.#chainContext);
    return { config: {}, flat, path, folder: dirname(path), place: new Place(config) };
  }

  #load(source: Source): Promise<Configuration> {
    return loadConfiguration(source, this.#options, this.#builtIn);
  }

  async #markdownlintConfigs(): Promise<MarkdownlintConfigs> {
    if (this.#markdownlint) return this.#markdownlint;
    const { cwd, config } = this.#options;
    const [module, rules] = await Promise.all([import('./markdownlint/index.js'), this.#builtIn.loadStyle()]);
    const readFiles = config === undefined || typeof config === 'string';
    return (this.#markdownlint ??= new module.MarkdownlintConfigs({ rules, cwd, readFiles }));
  }
}

function markdownlintPreset({ layers }: Configuration): Layer['markdownlint'] {
  const presets = layers.flatMap((layer) => layer.markdownlint ?? []);
  return presets.findLast(({ origin }) => origin?.flat) ?? presets[0];
}
