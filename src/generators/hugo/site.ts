import { basename, join, posix } from 'node:path';
import { lazy, memoised } from '../../document/memo.js';
import type { Traits } from '../../engine/target.js';
import { pathInside, withSlashes } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import { booleanAt, listAt, mergeTables, stringAt, stringsAt, tableAt, type Table } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import type { GeneratedSite, PageTreatment } from '../../site/generator.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { lacksWith } from './blocks.js';
import { isHugoRoot, readHugoConfig } from './config.js';
import { readModules, type Modules } from './modules.js';
import type { Mount } from './mounts.js';
import { ShortcodeLibrary, type LayoutFile } from './shortcodes/library.js';
import { templateScopeOf } from './shortcodes/scope.js';
import { HUGO } from './traits.js';

/** The minor versions that began to drop raw HTML, and that brought a new system of templates. */
const DROPS_HTML = 60;
const NEW_TEMPLATES = 146;
/** From this one on, a key that occurs twice in YAML stops the build. */
const STRICT_YAML = 152;

export async function openHugoSite(root: string, reader: ConfigReader): Promise<HugoSite | undefined> {
  if (!isHugoRoot(root, reader.disk)) return undefined;
  const config = await readHugoConfig(root, reader);
  return new HugoSite(root, config, await readModules(root, config ?? {}, reader), reader.disk);
}

export class HugoSite implements GeneratedSite {
  readonly root: string;
  readonly isConfigKnown: boolean;
  /** The project's own settings. Every key is in lower case. */
  readonly config: Table;
  /** The `markup` settings, with what the imports add. Undefined when they cannot be known. */
  readonly markup: Table | undefined;
  /** Codes in lower case. Never empty. */
  readonly languages: readonly string[];
  readonly defaultLanguage: string;
  readonly shortcodes: ShortcodeLibrary;
  /** Each language has a host of its own. */
  readonly isMultihost: boolean;
  /** It has versions or roles, each of which is a site of its own. */
  readonly hasVariants: boolean;
  /** The templates of the project and its imports, in order of precedence. */
  readonly layoutFiles = lazy((): LayoutFile[] =>
    this.mountsOf('layouts').flatMap((mount) =>
      this.filesOf(mount).map((name) => ({
        mount,
        file: join(mount.source, name),
        place: posix.join(mount.target, name),
      })),
    ),
  );
  /** The mounts of `content`, `layouts`, `static` or `assets`, in order of precedence. */
  readonly mountsOf = memoised((component: string): readonly Mount[] =>
    this.#modules.mounts.filter(({ target }) => target === component || target.startsWith(`${component}/`)),
  );
  /** A folder may be mounted once for each language. */
  readonly #filesBelow = memoised((folder: string) => this.#disk.filesBelow(folder));
  readonly #traits = lazy((): Traits => {
    const hasQuoteHook = this.layoutFiles().some(({ place }) => posix.basename(place).startsWith('render-blockquote'));
    const frontMatter = { ...HUGO.frontMatter, duplicateKeys: this.#pinnedMinor() < STRICT_YAML };
    return { ...HUGO, frontMatter, lacks: lacksWith(this.markup, hasQuoteHook || !this.knowsAll('layouts')) };
  });
  readonly #disabledLanguages = lazy(() => [
    ...stringsAt(this.config, 'disablelanguages').map((code) => code.toLowerCase()),
    ...this.languages.filter((code) => booleanAt(this.config, 'languages', code, 'disabled')),
  ]);
  readonly #pinnedMinor = lazy(() => pinnedMinorOf(this.root, this.#disk));
  readonly #disk: Disk;
  readonly #modules: Modules;
  readonly #ignored: readonly RegExp[];

  constructor(root: string, known: Table | undefined, modules: Modules, disk: Disk) {
    const config = (this.config = known ?? {});
    this.root = root;
    this.isConfigKnown = known !== undefined;
    this.#modules = modules;
    this.#disk = disk;
    this.#ignored = stringsAt(config, 'ignorefiles').flatMap(toPattern);
    this.markup = known && markupOf(config, modules);
    this.defaultLanguage = stringAt(config, 'defaultcontentlanguage')?.toLowerCase() ?? 'en';
    const languages = Object.keys(tableAt(config, 'languages')).filter((code) => code !== '_merge');
    this.languages = languages.length > 0 ? languages : [this.defaultLanguage];
    this.isMultihost = languages.some((code) => stringAt(config, 'languages', code, 'baseurl') !== undefined);
    this.hasVariants =
      ['versions', 'roles'].some((key) => Object.keys(tableAt(config, key)).length > 1) ||
      modules.mounts.some(({ isForVariant }) => isForVariant);
    // A theme's example site gets that theme from a command line flag.
    const hasAllLayouts = this.knowsAll('layouts') && basename(root) !== 'exampleSite';
    this.shortcodes = new ShortcodeLibrary(
      this.layoutFiles,
      hasAllLayouts,
      () => this.#pinnedMinor() < NEW_TEMPLATES,
      disk,
    );
  }

  /** The paths below a mount's source of the files that it brings. A source that is itself a file has the empty path. */
  filesOf(mount: Mount): string[] {
    return this.filesBelow(mount).filter((name) => name === '' || mount.takes?.(name) !== false);
  }

  /** The same, with the files that its globs leave out. */
  filesBelow({ source, isMissing }: Mount): readonly string[] {
    if (isMissing) return [];
    return this.#disk.kind(source) === 'file' ? [''] : this.#filesBelow(source);
  }

  /** Whether every file of a component is on disk. */
  knowsAll(component: string): boolean {
    return this.isConfigKnown && this.#modules.isComplete && !this.mountsOf(component).some((mount) => mount.isMissing);
  }

  hasPage({ path }: PageFile): boolean {
    return this.#contentPathOf(path) !== undefined && !this.ignores(path);
  }

  whyLeftOut({ path }: PageFile): string | undefined {
    const disabled = this.#disabledLanguages();
    if (disabled.length === 0) return undefined;
    const mounts = this.mountsOf('content').filter(({ source }) => pathInside(source, path) !== undefined);
    const inName = this.languages.find((code) => basename(path).toLowerCase().split('.').slice(1, -1).includes(code));
    const served = mounts.flatMap(
      ({ servesLanguage }) => inName ?? (servesLanguage ? this.languages.filter(servesLanguage) : this.defaultLanguage),
    );
    const isOff = served.length > 0 && served.every((code) => disabled.includes(code));
    return isOff ? 'its language is switched off' : undefined;
  }

  ignores(file: string): boolean {
    return this.#ignored.some((pattern) => pattern.test(file) || pattern.test(withSlashes(file)));
  }

  treatmentOf(file: PageFile): PageTreatment {
    const { markup } = this;
    const scope = lazy(() => templateScopeOf(file, this.#contentPathOf(file.path), this.config, this.#disk));
    const isDraft = (): boolean => booleanAt(frontMatterField(file.text() ?? '', 'draft')) === true;
    return {
      traits: this.#traits(),
      shortcodeTemplates: () => this.shortcodes.filesByName(scope),
      settings: {
        isBuilt: () => this.hasPage(file) && (booleanAt(this.config, 'builddrafts') === true || !isDraft()),
        isDraft: () => this.hasPage(file) && isDraft(),
        rendersRawHtml: () =>
          markup && (booleanAt(markup, 'goldmark', 'renderer', 'unsafe') === true || this.#pinnedMinor() < DROPS_HTML),
        shortcode: (name) => this.shortcodes.infoOf(name, scope),
        shortcodeNames: () => this.shortcodes.names(scope),
      },
      dialect: {
        bracketMath: hasBracketMath(markup),
        definitionLists: booleanAt(markup, 'goldmark', 'extensions', 'definitionlist') !== false,
      },
    };
  }

  /** Where a file lies in Hugo's own tree of content, as `/docs/a.md`. */
  #contentPathOf(file: string): string | undefined {
    for (const { source, target, takes } of this.mountsOf('content')) {
      const name = source === file ? '' : pathInside(source, file);
      if (name === '' || (name !== undefined && takes?.(name) !== false))
        return posix.join(target, name).slice('content'.length);
    }
    return undefined;
  }
}

/** Hugo takes `markup` settings from themes and modules only where the project asks for it with `_merge`. */
function markupOf(config: Table, { importedConfigs, isComplete }: Modules): Table | undefined {
  const own = tableAt(config, 'markup');
  const levels = [config, own, tableAt(own, 'goldmark'), tableAt(own, 'goldmark', 'renderer')];
  const strategy = levels.map((level) => stringAt(level, '_merge')).findLast((value) => value !== undefined);
  if (strategy === undefined || strategy === 'none') return own;
  if (!isComplete && booleanAt(own, 'goldmark', 'renderer', 'unsafe') === undefined) return undefined;
  return [...importedConfigs.map((imported) => tableAt(imported, 'markup')).reverse(), own].reduce(mergeTables);
}

/** A site says which version builds it where it is deployed. NaN when it does not. */
function pinnedMinorOf(root: string, disk: Disk): number {
  const texts = ['netlify.toml', 'package.json', 'Makefile', '.tool-versions'].map((name) =>
    disk.read(join(root, name)),
  );
  const minor = /hugo(?:[_-]version|-extended)?\W{1,8}v?0\.(\d+)/i.exec(texts.join('\n'))?.[1];
  return Number(minor);
}

/** Go has a few forms that JavaScript lacks. Such a pattern ignores nothing here. */
function toPattern(source: string): RegExp[] {
  try {
    return [new RegExp(source)];
  } catch {
    return [];
  }
}

function hasBracketMath(markup: Table | undefined): boolean {
  const passthrough = tableAt(markup, 'goldmark', 'extensions', 'passthrough');
  const delimiters = ['block', 'inline'].flatMap((kind) => listAt(passthrough, 'delimiters', kind)).flat();
  return booleanAt(passthrough, 'enable') === true && (delimiters.includes('\\(') || delimiters.includes('\\['));
}
