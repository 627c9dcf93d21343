import type { Range, Site, SlashBlock } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Finding } from './messages.js';

const BLOCK_EXTENSIONS: readonly (readonly [RegExp, string])[] = [
  [/^(?:admonition|note|attention|caution|danger|error|tip|hint|warning|important)$/, 'admonition'],
  [/^(?:(?:figure|table)-)?caption$/, 'caption'],
  [/^define$/, 'definition'],
  [/^details$/, 'details'],
  [/^html$/, 'html'],
  [/^tab$/, 'tab'],
];

/** Reports the extensions that a page needs and its site lacks. One line of mkdocs.yml mends every use of one. */
export class Extensions {
  readonly #site: Site;
  readonly #report: (finding: Finding) => void;
  readonly #missing = new Set<string>();

  constructor(site: Site, report: (finding: Finding) => void) {
    this.#site = site;
    this.#report = report;
  }

  get isAnyMissing(): boolean {
    return this.#missing.size > 0;
  }

  /** Whether the syntax in the range works. */
  require(extension: string, syntax: string, range: Range): boolean {
    if (!isOff(extension, this.#site)) return true;
    if (!this.#missing.has(extension)) this.#report({ range, messageId: 'extensionOff', data: { extension, syntax } });
    this.#missing.add(extension);
    return false;
  }

  renders({ name, open, close, argument }: SlashBlock): boolean {
    const module = BLOCK_EXTENSIONS.find(([names]) => names.test(name.toLowerCase()))?.[1];
    if (module) return this.require(`pymdownx.blocks.${module}`, 'this block', textRangeOf(open));
    // The site may add a name of its own, but `/// Returns` may be a line of pasted code.
    const usesBlocks = this.#site.markdownExtensions()?.some((each) => each.startsWith('pymdownx.blocks'));
    return usesBlocks ?? (close !== undefined || argument !== '');
  }
}

/** Whether the site is known not to load the extension. */
function isOff(extension: string, site: Site): boolean {
  const loaded = site.markdownExtensions();
  // Backstage's plugin loads extensions of its own.
  if (!loaded || site.plugins()?.includes('techdocs-core')) return false;
  const providers = [extension];
  if (extension === 'pymdownx.superfences') providers.push('pymdownx.extra');
  // Its `types` option can give it the names of admonitions.
  if (extension === 'pymdownx.blocks.admonition' && site.optionsOf('pymdownx.blocks.details')?.types) return false;
  return !providers.some((provider) => loaded.includes(provider));
}

/** Whether the site nests lists by fewer than 4 columns. */
export function hasNarrowLists(site: Site): boolean {
  return site.markdownExtensions()?.some((name) => name.includes('truly_sane_lists')) ?? false;
}
