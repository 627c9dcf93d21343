export const TARGET_NAMES = [
  'github',
  'commonmark',
  'hugo',
  'jekyll',
  'mkdocs',
  'eleventy',
  'pandoc',
  'classic',
] as const;

export type TargetName = (typeof TARGET_NAMES)[number];

export type TraitTable<Traits> = Readonly<Record<TargetName, Traits>>;
