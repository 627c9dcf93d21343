import type { ContainerDialect } from '../../document/dialect.js';
import { PLAIN_MDX, type MdxDialect } from '../../document/mdx/dialect.js';
import type { PluginEffects } from '../mdx/remark-plugins.js';

export const ASTRO_MDX: MdxDialect = {
  ...PLAIN_MDX,
  globals: ['frontmatter', 'file', 'url', 'Fragment'],
  linkComponents: ['LinkCard', 'LinkButton'].map((name) => ({ name, source: '@astrojs/starlight/components' })),
  react: false,
  listWrappers: [{ name: 'Steps', source: '@astrojs/starlight/components' }],
};

export const ASIDES: ContainerDialect = {
  family: 'directive',
  types: ['note', 'tip', 'caution', 'danger'],
  mayHaveOtherTypes: true,
  titleAfterSpace: false,
};

/** `isRenderedByAstro`: no page of the site's own prints it, and so none can hand it components. */
export function mdxOf(effects: PluginEffects, isStarlight: boolean, isRenderedByAstro: boolean): MdxDialect {
  return {
    ...ASTRO_MDX,
    math: effects.math,
    directives: isStarlight || effects.directives,
    rewritesExpressions: effects.readsExpressions,
    globals: effects.addsNames ? undefined : ASTRO_MDX.globals,
    components: effects.addsNames || !isRenderedByAstro ? undefined : ['Fragment'],
  };
}

export function containersOf({ addsContainers }: PluginEffects, isStarlight: boolean): ContainerDialect | undefined {
  if (isStarlight) return { ...ASIDES, mayHaveOtherTypes: addsContainers };
  return addsContainers ? { ...ASIDES, types: [], titleAfterSpace: undefined } : undefined;
}
