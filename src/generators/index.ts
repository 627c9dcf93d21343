import { toTarget, type Target, type TargetName } from '../engine/target.js';
import { astro } from './astro/index.js';
import { classic } from './classic/index.js';
import { commonmark } from './commonmark/index.js';
import { docusaurus } from './docusaurus/index.js';
import { eleventy } from './eleventy/index.js';
import { github } from './github/index.js';
import { hugo } from './hugo/index.js';
import { jekyll } from './jekyll/index.js';
import { mdbook } from './mdbook/index.js';
import { mdx } from './mdx/index.js';
import { mkdocs } from './mkdocs/index.js';
import { pandoc } from './pandoc/index.js';
import { vitepress } from './vitepress/index.js';

/** Every target, in the order in which messages name them. */
export const GENERATORS = {
  github,
  commonmark,
  hugo,
  jekyll,
  mkdocs,
  eleventy,
  pandoc,
  classic,
  mdx,
  docusaurus,
  astro,
  vitepress,
  mdbook,
};

declare module '../engine/target.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface TargetNames extends Record<keyof typeof GENERATORS, true> {}
}

export type { TargetName };

export const TARGET_NAMES = Object.keys(GENERATORS) as readonly TargetName[];

export const TARGETS = Object.fromEntries(
  TARGET_NAMES.map((name) => [name, toTarget(name, GENERATORS[name].traits)]),
) as Readonly<Record<TargetName, Target>>;

/** What shows a file that no site publishes. */
export const DEFAULT_TARGET: TargetName = 'github';

/** What compiles an `.mdx` file that no site publishes. */
export const DEFAULT_MDX_TARGET: TargetName = 'mdx';

/** Stands in for a tool that has no model: it does what nearly every engine does, and no more. */
export const UNKNOWN_ENGINE: Target = {
  ...TARGETS.commonmark,
  label: 'most engines',
  isStandIn: true,
  fenceOptions: true,
};

/** The engines of the `portable` preset. A page that suits them all cannot also be MDX or a Vue template. */
export const PORTABLE_TARGETS: readonly TargetName[] = [
  'github',
  'commonmark',
  'hugo',
  'jekyll',
  'mkdocs',
  'eleventy',
  'pandoc',
  'classic',
];
