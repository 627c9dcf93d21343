import { itemAt, type Block, type Document, type Line } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { isScriptOrStyle, likelyMdxOf } from './components.js';
import { integer, text } from './options.js';

/** The `front_matter_title` option. JSON front matter has quotes around its keys. */
export const FRONT_MATTER_TITLE = text('^\\s*"?title"?\\s*[:=]');

/** The `level` option. */
export const TITLE_LEVEL = integer(1, { minimum: 1, maximum: 6 });

export function hasFrontMatterTitle({ frontMatter }: Document, source: string): boolean {
  if (!frontMatter || source === '') return false;
  const pattern = compile(source);
  return frontMatter.value.split(/\r\n?|\n/).some((line) => pattern.test(line));
}

function compile(source: string): RegExp {
  try {
    return new RegExp(source, 'i');
  } catch (cause) {
    throw new Error(`the option front_matter_title is not a regular expression: ${source}`, { cause });
  }
}

/** Whether a block is an HTML comment outside any container, which may stand above the title. */
function isTopLevelComment(document: Document, { kind, first, last }: Block): boolean {
  if (kind !== 'html' || first.container) return false;
  const source = document.masked.slice(first.textStart, last.end).trimEnd();
  return source.startsWith('<!--') && source.endsWith('-->');
}

/** A script or a style of Vue, or what MDX would take for imports or a comment. */
function isCode(page: Page, { first }: Block): boolean {
  const { document } = page;
  if (first.kind === 'html') return isScriptOrStyle(document, /^<(\w+)/.exec(first.content)?.[1] ?? '');
  if (!hasUnknownEngine(page)) return false;
  const { esm, comments } = likelyMdxOf(page);
  return (itemAt(esm, first.textStart) ?? itemAt(comments, first.textStart)) !== undefined;
}

/** The first line of the page that a reader sees. */
export function firstShownLine(page: Page): Line | undefined {
  const { document } = page;
  let line = document.lines[0];
  while (
    line &&
    !line.container &&
    (!line.block || isTopLevelComment(document, line.block) || isCode(page, line.block))
  ) {
    line = (line.block?.last ?? line).next;
  }
  return line;
}
