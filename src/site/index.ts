import { PLAIN_DIALECT } from '../document/dialect.js';
import type { PageEnvironment } from '../engine/settings.js';
import { TARGETS, type TargetName } from '../engine/targets/index.js';

/** What the configuration says about a page. */
export interface PageOptions {
  /** Undefined to detect them. */
  readonly targets?: readonly TargetName[] | undefined;
  /** `settings.shortcodes`. */
  readonly shortcodes?: Readonly<Record<string, 'block' | 'inline' | 'raw' | 'markdown'>> | undefined;
}

/** A fault in a site's own configuration, reported once for the run. */
export interface SiteWarning {
  readonly filePath: string;
  readonly message: string;
}

/** The environment of a page that belongs to no site on disk. */
export function standaloneEnvironment({ targets: names = ['github'], shortcodes = {} }: PageOptions): PageEnvironment {
  const targets = names.map((name) => TARGETS[name]);
  const runs = (templates: string): boolean => targets.some((target) => target.templates === templates);
  const declared = (name: string): string | undefined =>
    Object.hasOwn(shortcodes, name) ? shortcodes[name] : undefined;
  return {
    targets,
    site: {
      generator: undefined,
      shortcode(name) {
        const kind = declared(name);
        if (kind === 'block' || kind === 'inline') return { output: kind };
        return kind === 'raw' || kind === 'markdown' ? { body: kind } : undefined;
      },
    },
    dialect: {
      ...PLAIN_DIALECT,
      shortcodes: runs('shortcodes') ? 'live' : 'guessed',
      templates: runs('liquid') ? 'liquid' : runs('shortcodes') ? 'none' : 'guessed',
      mkdocsBlocks: targets.some((target) => target.mkdocsBlocks),
      definitionLists: targets.some((target) => target.definitionLists),
      indentedCode: targets.some((target) => target.indentedCode),
      isMarkdownBody: (name, form) => declared(name) === 'markdown' || (form === '%' && declared(name) !== 'raw'),
    },
  };
}

/** Finds the site of each page in a run, and reads each site once. */
export class SiteFinder {
  readonly warnings: SiteWarning[] = [];

  /** The path is absolute. The file need not exist. */
  environmentOf(_filePath: string, options: PageOptions): Promise<PageEnvironment> {
    return Promise.resolve(standaloneEnvironment(options));
  }
}
