import { basename } from 'node:path';
import { pathInside } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import { booleanAt, listAt, mergeTables, stringAt, stringsAt, tableAt, type Table } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import type { GeneratedSite, PageTreatment } from '../../site/generator.js';
import { frontMatterField, type PageFile } from '../../site/page-file.js';
import { isHugoRoot, readHugoConfig } from './config.js';
import { readModules, type Modules, type Mount } from './modules.js';
import { ShortcodeLibrary } from './shortcodes/library.js';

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
  readonly #modules: Modules;
  readonly #ignored: readonly RegExp[];

  constructor(root: string, known: Table | undefined, modules: Modules, disk: Disk) {
    const config = (this.config = known ?? {});
    this.root = root;
    this.isConfigKnown = known !== undefined;
    this.#modules = modules;
    this.#ignored = stringsAt(config, 'ignorefiles').flatMap(toPattern);
    this.markup = known && markupOf(config, modules);
    this.defaultLanguage = stringAt(config, 'defaultcontentlanguage')?.toLowerCase() ?? 'en';
    const languages = Object.keys(tableAt(config, 'languages')).filter((code) => code !== '_merge');
    this.languages = languages.length > 0 ? languages : [this.defaultLanguage];
    // A theme's example site gets that theme from a command line flag.
    const hasAllLayouts = this.knowsAll('layouts') && basename(root) !== 'exampleSite';
    this.shortcodes = new ShortcodeLibrary(this.mountsOf('layouts'), hasAllLayouts, disk);
  }

  /** The mounts of `content`, `layouts`, `static` or `assets`, in order of precedence. */
  mountsOf(component: string): Mount[] {
    return this.#modules.mounts.filter(({ target }) => target === component || target.startsWith(`${component}/`));
  }

  /** Whether every file of a component is on disk. */
  knowsAll(component: string): boolean {
    return this.isConfigKnown && this.#modules.isComplete && !this.mountsOf(component).some((mount) => mount.isMissing);
  }

  hasPage({ path }: PageFile): boolean {
    const isMounted = this.mountsOf('content').some(({ source }) => source === path || pathInside(source, path));
    return isMounted && !this.#ignored.some((pattern) => pattern.test(path));
  }

  treatmentOf(file: PageFile): PageTreatment {
    const { markup } = this;
    const isDraft = (): boolean => booleanAt(frontMatterField(file.text() ?? '', 'draft')) === true;
    return {
      settings: {
        isBuilt: () => this.hasPage(file) && (booleanAt(this.config, 'builddrafts') === true || !isDraft()),
        rendersRawHtml: () => markup && booleanAt(markup, 'goldmark', 'renderer', 'unsafe') === true,
        shortcode: (name) => this.shortcodes.infoOf(name),
        shortcodeNames: () => this.shortcodes.names(),
      },
      dialect: {
        bracketMath: hasBracketMath(markup),
        definitionLists: booleanAt(markup, 'goldmark', 'extensions', 'definitionlist') !== false,
      },
    };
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
