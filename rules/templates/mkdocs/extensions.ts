import type { Site, SlashBlock } from '../../../src/rule-api.js';

const BLOCK_EXTENSIONS: readonly (readonly [RegExp, string])[] = [
  [/^(?:admonition|note|attention|caution|danger|error|tip|hint|warning|important)$/, 'admonition'],
  [/^(?:(?:figure|table)-)?caption$/, 'caption'],
  [/^define$/, 'definition'],
  [/^details$/, 'details'],
  [/^html$/, 'html'],
  [/^tab$/, 'tab'],
];

/** The extension behind a `///` block. Undefined for a name that a site adds itself. */
export function extensionOf({ name }: SlashBlock): string | undefined {
  const module = BLOCK_EXTENSIONS.find(([names]) => names.test(name.toLowerCase()))?.[1];
  return module && `pymdownx.blocks.${module}`;
}

/** Whether the site is known not to load the extension. */
export function isOff(extension: string, site: Site): boolean {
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
