import { dirname, resolve } from 'node:path';
import { pathFrom, pathInside, statOf } from '../files/paths.js';
import type { BuiltInRules } from './catalogue.js';
import { fileSource, toSource, type ChainContext, type Source } from './chain.js';
import { ConfigFiles } from './config-files.js';
import { loadConfiguration, type ConfigOptions, type Configuration } from './configuration.js';
import { ConfigError, Place } from './error.js';
import { configFileIn } from './files.js';
import type { Layer } from './layers.js';
import type { MarkdownlintConfigs } from './markdownlint/index.js';
import { mergeLayers, type PageSettings } from './page-settings.js';

export type IgnoredBy = 'config' | 'markdownlint';

function remember<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Tells which settings each page of a run has, and which pages are ignored. It reads each config once. */
export class ConfigResolver {
  readonly files: ConfigFiles;
  readonly #options: ConfigOptions;
  readonly #builtIn: BuiltInRules;
  readonly #chainContext: ChainContext;
  readonly #byFolder = new Map<string, Promise<Configuration>>();
  readonly #ignoredFolders = new Map<string, Promise<IgnoredBy | undefined>>();
  readonly #pages = new Map<Configuration, Map<string, PageSettings>>();
  #fallback: Promise<Configuration> | undefined;
  #markdownlint: MarkdownlintConfigs | undefined;

  constructor(options: ConfigOptions, builtIn: BuiltInRules) {
    this.#options = options;
    this.#builtIn = builtIn;
    this.files = new ConfigFiles(options.isUntrusted === true);
    this.#chainContext = { cwd: options.cwd, coreRules: builtIn.core, files: this.files };
  }

  /** What has been read of markdownlint's files. Undefined while no config has that preset. */
  get markdownlint(): Pick<MarkdownlintConfigs, 'warnings' | 'withoutEffect' | 'filesRead'> | undefined {
    return this.#markdownlint;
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
    const isOutsideGlobs = this.#isOutsideGlobs(filePath, preset);

    const pages = remember(this.#pages, configuration, () => new Map<string, PageSettings>());
    return remember(pages, `${applies.join()} ${String(isOutsideGlobs)} ${style?.fingerprint ?? ''}`, () => {
      const layers = configuration.layers.filter((_, index) => applies[index]);
      if (!style) return mergeLayers(layers, configuration);
      const rules = [...style.rules].flatMap(([id, setting]) => {
        const rule = styleRules?.[id];
        return rule ? { id, rule, ...setting, severity: isOutsideGlobs ? 0 : setting.severity } : [];
      });
      const filled = layers.map((layer): Layer => (layer.markdownlint ? { rules } : layer));
      if (isOutsideGlobs) return { ...mergeLayers(filled, configuration), isOutsideGlobs };
      const foreign = { readDirectives: style.readForeignDirectives, fingerprint: style.fingerprint };
      return { ...mergeLayers(filled, configuration), foreign };
    });
  }

  /** A folder that its parent's config ignores hides all that is in it, and any config there is never read. */
  async ignoredBy(path: string, isFolder: boolean): Promise<IgnoredBy | undefined> {
    if (!isFolder) return (await this.#ignoresFolderOf(path)) ?? this.#ignoresItself(path, false);
    return remember(this.#ignoredFolders, path, async () => {
      if (path === this.#options.cwd) return undefined;
      return (await this.#ignoresFolderOf(path)) ?? this.#ignoresItself(path, true);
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

  #ignoresFolderOf(path: string): Promise<IgnoredBy | undefined> | undefined {
    return pathInside(this.#options.cwd, dirname(path)) === undefined ? undefined : this.ignoredBy(dirname(path), true);
  }

  async #ignoresItself(path: string, isFolder: boolean): Promise<IgnoredBy | undefined> {
    const configuration = await this.configurationOf(dirname(path));
    const { folder } = configuration.source;
    // With `-c site/config.json`, a pattern such as `site` means `site/site`.
    if (isFolder && (path === folder || pathInside(path, folder))) return undefined;
    if (configuration.ignores(this.#patternPath(configuration, path), isFolder)) return 'config';
    const preset = isFolder ? undefined : markdownlintPreset(configuration);
    if (!preset) return undefined;
    if ((await this.#markdownlintConfigs()).isIgnored(path, preset.origin)) return 'markdownlint';
    const hasNoRule = this.#isOutsideGlobs(path, preset) && (await this.settingsOf(path)).rules.length === 0;
    return hasNoRule ? 'markdownlint' : undefined;
  }

  #isOutsideGlobs(filePath: string, preset: Layer['markdownlint']): boolean {
    return Boolean(preset && this.#options.followsGlobs && this.#markdownlint?.isOutsideGlobs(filePath, preset.origin));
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
    this.files.wanted.add(path);
    if (!statOf(path)?.isFile()) throw new ConfigError(`Cannot find the config file "${config}".`);
    const flat = path.includes('markdownlint-cli2.') && (await this.#markdownlintConfigs()).readExplicit(path);
    if (!flat) return fileSource(path, this.#chainContext);
    return { config: {}, flat, path, folder: dirname(path), place: new Place(config) };
  }

  #load(source: Source): Promise<Configuration> {
    return loadConfiguration(source, this.#options, this.#builtIn, this.files);
  }

  async #markdownlintConfigs(): Promise<MarkdownlintConfigs> {
    if (this.#markdownlint) return this.#markdownlint;
    const { cwd, config } = this.#options;
    const [module, rules] = await Promise.all([import('./markdownlint/index.js'), this.#builtIn.loadStyle()]);
    const readFiles = this.#options.readsMarkdownlintFiles ?? (config === undefined || typeof config === 'string');
    return (this.#markdownlint ??= new module.MarkdownlintConfigs({ rules, cwd, readFiles }));
  }
}

function markdownlintPreset({ layers }: Configuration): Layer['markdownlint'] {
  const presets = layers.flatMap((layer) => layer.markdownlint ?? []);
  return presets.findLast(({ origin }) => origin?.flat) ?? presets[0];
}
