import { hasPlugin, mayDo, type Plugin } from '../../site/script-config/plugins.js';

/** What the remark and rehype plugins of a site do to its pages. */
export interface PluginEffects {
  /** The packages. Undefined when the site has a plugin of its own, or one that cannot be read. */
  readonly names: readonly string[] | undefined;
  /** Undefined when a plugin that cannot be read may bring it. */
  readonly math: boolean | undefined;
  readonly directives: boolean | undefined;
  /** Each of these is true when a plugin may do it. */
  readonly addsContainers: boolean;
  readonly addsNames: boolean;
  readonly readsExpressions: boolean;
  readonly rewritesLinks: boolean;
  readonly changesIds: boolean;
}

export function effectsOf(plugins: readonly Plugin[]): PluginEffects {
  const names = plugins.map(({ name }) => name);
  return {
    names: names.every((name) => name !== undefined) ? names : undefined,
    math: hasPlugin(plugins, /math|katex/),
    directives: hasPlugin(plugins, /directive/),
    addsContainers: mayDo(plugins, /directive|admonition|container|callout|aside|markdown-blocks/, /Directive|:::/),
    addsNames: mayDo(
      plugins,
      /auto-?import|embed|m2dx|mdx-(?:frontmatter|toc)|variable|replace|recma|hike/,
      /mdxjsEsm|mdx\w+Expression/,
    ),
    readsExpressions: mayDo(plugins, /variable|replace|annotation/, /mdx(?:Text|Flow)Expression/),
    rewritesLinks: mayDo(
      plugins,
      /(?:rel(?:ative)?|wiki|md|markdown|base|transform|rewrite)[\w-]*(?:link|url|path)|urls?$|rewrite|obsidian/,
      /(?:\.(?:url|href|src)|\[['"](?:href|src)['"]\])\s*=[^=]/,
    ),
    changesIds: mayDo(
      plugins,
      /(?:heading|header|custom)-ids?|attr|custom-slug|include|transclu/,
      /(?:\.id|\[['"]id['"]\])\s*(?:\?\?|\|\|)?=[^=]|Properties\s*[=:]\s*\{[^{}]*\bid\b/,
    ),
  };
}
