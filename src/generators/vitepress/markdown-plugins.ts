import { join } from 'node:path';
import type { Disk } from '../../site/disk.js';

/** What a site adds to markdown-it. */
export interface MarkdownPlugins {
  /** The packages among which the plugins are. Undefined when the site has rules of its own. */
  readonly names: readonly string[] | undefined;
  /** Each of these is true when a plugin may do it. */
  readonly rewritesLinks: boolean;
  readonly changesIds: boolean;
}

export const NO_PLUGINS: MarkdownPlugins = { names: [], rewritesLinks: false, changesIds: false };

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\s]+)['"]/g;

/** The function that adds plugins returns nothing, so all the code of the configuration is searched for signs of them. */
export function findMarkdownPlugins(home: string, disk: Disk): MarkdownPlugins {
  const names = disk.filesBelow(home, (name) => !/^(?:theme|cache|dist|node_modules|\..*)$/.test(name));
  const texts = names.flatMap((name) => (/\.[cm]?[jt]s$/.test(name) ? (disk.read(join(home, name)) ?? []) : []));
  const code = texts.join('\n');
  const rewritesText = texts.some(rewritesPages);
  const specifiers = [...new Set([...code.matchAll(SPECIFIER)].map(([, specifier = '']) => specifier))];
  const hasUnread = specifiers.some(
    (name) => /^\.\.?\/.*(?:markdown|plugin)/i.test(name) && /^\.\.|theme\//.test(name),
  );
  const mayDo = (packages: RegExp, sign: RegExp): boolean =>
    hasUnread ||
    rewritesText ||
    sign.test(code) ||
    specifiers.some((name) => !name.startsWith('.') && packages.test(name));
  return {
    names: mayDo(/^markdown-it-container$/, /\.ruler\b/)
      ? undefined
      : specifiers.filter((name) => !name.startsWith('.')),
    rewritesLinks: mayDo(
      /(?:replace|wiki|directional|perma)-?link|sidebar.*rewrit/,
      /\bnormalizeLink\b|attrSet\(\s*['"](?:href|src)/,
    ),
    changesIds: mayDo(/include|anchor/, /attr(?:Set|Push)\(\s*\[?['"]id\b/),
  };
}

/** A wrapper around markdown-it, or a plugin of Vite, that edits the text of pages. */
function rewritesPages(code: string): boolean {
  // The page is a plain variable or the result of a call. `token.content.replace` edits something smaller.
  const wraps = /\bmd\.(?:render|parse)\s*=/.test(code) && /(?:(?<![.\w])\w+|[)\s])\.replace/.test(code);
  return wraps || (/\btransform\s*[(:]/.test(code) && /\.md['"`$\\/]/.test(code));
}
