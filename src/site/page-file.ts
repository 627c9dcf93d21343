import { findFrontMatter } from '../document/front-matter.js';

/** A file that may be a page. Its text is read only when it is asked for, and is undefined for a missing file. */
export interface PageFile {
  readonly path: string;
  readonly text: () => string | undefined;
}

export const isMdxFile = ({ path }: PageFile): boolean => /\.mdx$/i.test(path);

/**
 * The one-line value of a top-level key in a page's front matter, without quotes, in any letter case of the key.
 * This spares a parser for the few flags that decide how a page is built.
 */
export function frontMatterField(text: string, key: string): string | undefined {
  const frontMatter = findFrontMatter(text, true);
  if (!frontMatter?.value.toLowerCase().includes(key.toLowerCase())) return undefined;
  const { format, value } = frontMatter;
  const topLevel = format === 'toml' ? (value.split(/^[ \t]*\[+[\w."-]+\]+[ \t]*$/m)[0] ?? '') : value;
  const indent = format === 'json' ? (/^[ \t]*(?=")/m.exec(value)?.[0] ?? '') : format === 'toml' ? '[ \\t]*' : '';
  const field = new RegExp(`^${indent}["']?${key}["']?[ \\t]*[:=](.*)`, 'im').exec(topLevel)?.[1]?.trim();
  if (field === undefined) return undefined;
  return (
    /^(["'])(.*?)\1/.exec(field)?.[2] ??
    field
      .split(/[ \t]#/)[0]
      ?.replace(/,$/, '')
      .trim()
  );
}
