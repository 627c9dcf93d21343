import { groupBy, lazy, memoised } from '../../../document/memo.js';
import type { ShortcodeInfo } from '../../../engine/site.js';
import type { Disk } from '../../../site/disk.js';
import { isAtOrBelow } from '../../../site/links/urls.js';
import type { Mount } from '../mounts.js';
import { BUILT_IN_SHORTCODES, overridableBuiltIn } from './built-ins.js';
import { agreed, describeTemplate } from './describe-template.js';
import { parseGoTemplate, type GoTemplate } from './go-template.js';

const SHORTCODE_FILE = /^layouts(?:\/shortcodes|(\/.*)?\/_shortcodes)\/((?:[^/]+\/)*[^./]+)\.[^/]*[^/~]$/;
const PARTIAL_FILE = /^layouts\/_?partials\/(.+)/;

export interface LayoutFile {
  readonly mount: Mount;
  readonly file: string;
  /** In Hugo's own tree, as `layouts/_shortcodes/note.html`. */
  readonly place: string;
}

interface Template extends LayoutFile {
  readonly name: string;
  /** `/docs` for one in `layouts/docs/_shortcodes`, which serves only the pages below. */
  readonly scope: string;
}

/** Gives the path that a page's templates are looked up by, if it is known. Few sites need it. */
type Scope = () => string | undefined;

/** The shortcodes of a site. The layouts are listed on the first question, and a template is read when it is named. */
export class ShortcodeLibrary {
  readonly #layouts: () => readonly LayoutFile[];
  readonly #isComplete: boolean;
  readonly #isOldHugo: () => boolean;
  readonly #disk: Disk;
  readonly #described = new Map<string, ShortcodeInfo>();
  /** By name in lower case, since Hugo ignores the letter case from 0.146 on. */
  readonly #templates = lazy(() => {
    const templates = this.#layouts().flatMap((layout) => {
      const [, scope = '', name] = SHORTCODE_FILE.exec(layout.place) ?? [];
      return name === undefined ? [] : { ...layout, name, scope: scope.toLowerCase() };
    });
    return groupBy<Template>(templates, ({ name }) => name.toLowerCase());
  });
  readonly #partials = lazy(() => groupBy(this.#layouts(), ({ place }) => PARTIAL_FILE.exec(place)?.[1] ?? ''));
  readonly #partial = memoised((name: string): GoTemplate | undefined => {
    const [partial] = (name && (this.#partials().get(name) ?? this.#partials().get(`${name}.html`))) || [];
    return partial && parseGoTemplate(this.#disk.read(partial.file) ?? '{{');
  });

  constructor(layouts: () => readonly LayoutFile[], isComplete: boolean, isOldHugo: () => boolean, disk: Disk) {
    this.#layouts = layouts;
    this.#isComplete = isComplete;
    this.#isOldHugo = isOldHugo;
    this.#disk = disk;
  }

  /** Undefined when a part of the site is not on disk. */
  names(scope?: Scope): string[] | undefined {
    if (!this.#isComplete) return undefined;
    const own = [...this.#templates().keys()].flatMap((key) => this.#templatesOf(key, scope)[0]?.name ?? []);
    return [...new Set([...own, ...BUILT_IN_SHORTCODES.keys()])];
  }

  /** Those on disk, and the built-in ones that are not on their way out. */
  filesByName(scope?: Scope): Map<string, string[]> {
    const found = new Map<string, string[]>();
    for (const key of this.#templates().keys()) {
      const templates = this.#templatesOf(key, scope);
      if (templates[0])
        found.set(
          templates[0].name,
          templates.map(({ file }) => file),
        );
    }
    for (const [name, { retired }] of BUILT_IN_SHORTCODES) if (!retired && !found.has(name)) found.set(name, []);
    return found;
  }

  infoOf(name: string, scope?: Scope): ShortcodeInfo | undefined {
    const key = name.toLowerCase();
    const templates = this.#templatesOf(key, scope);
    if (templates.length === 0) return this.#isComplete ? BUILT_IN_SHORTCODES.get(key) : overridableBuiltIn(key);
    const id = templates.map(({ file }) => file).join('\n');
    if (!this.#described.has(id)) this.#described.set(id, this.#describe(templates));
    return this.#described.get(id);
  }

  /** The text of the site's own template. */
  templateOf(name: string): string | undefined {
    const templates = this.#templatesOf(name.toLowerCase());
    return templates.length === 0 ? undefined : templates.map(({ file }) => this.#disk.read(file) ?? '').join('\n');
  }

  /** There may be a file for each language and output format. Only what they share is known. */
  #describe(templates: readonly Template[]): ShortcodeInfo {
    const variants = templates.map(({ file }) => describeTemplate(this.#disk.read(file) ?? '', this.#partial));
    const fields = Object.keys(variants[0] ?? {}) as (keyof ShortcodeInfo)[];
    const shared = Object.fromEntries(
      fields.map((field) => [field, agreed(variants.map((variant) => variant[field]))]),
    );
    const namesakes = this.#templates().get(templates[0]?.name.toLowerCase() ?? '') ?? [];
    const isMarkdown = this.#isComplete && namesakes.every(({ file }) => file.endsWith('.md'));
    const hasBuiltIn = BUILT_IN_SHORTCODES.has(templates[0]?.name ?? '');
    return isMarkdown && !hasBuiltIn && !this.#isOldHugo() ? { ...shared, needsPercentForm: true } : shared;
  }

  /** Those of the narrowest scope that holds the page, or of every scope if that is unknown. The first mount wins. */
  #templatesOf(key: string, scopeOf?: Scope): readonly Template[] {
    const all = this.#templates().get(key) ?? [];
    if (all.length < 2 && !all[0]?.scope) return all;
    const path = all.some(({ scope }) => scope !== '') ? scopeOf?.() : '';
    const winners = all.filter(({ scope, mount }) => all.find((rival) => rival.scope === scope)?.mount === mount);
    if (path === undefined) return winners;
    const serving = winners.filter(({ scope }) => isAtOrBelow(scope, path));
    return serving.filter(({ scope }) => serving.every((rival) => rival.scope.length <= scope.length));
  }
}
