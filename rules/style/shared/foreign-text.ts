import { indexAt, itemAt, itemsIn, type Document, type Fix, type Line, type Range } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { perPage } from '../../shared/per-page.js';
import { siteSyntaxOf } from './site-syntax.js';

/** Whether a range lies wholly in text that is not Markdown: a template tag, a hidden body, a site's syntax, math or front matter. */
export function isOffLimits(page: Page, [start, end]: Range): boolean {
  const { document } = page;
  const line = document.lineAt(start);
  if (isForeign(line)) return start <= line.end;
  if (document.frontMatter && line.kind === 'blank' && line.start < bodyStartOf(document)) return start < end;
  const span =
    (itemAt(siteSyntaxOf(page), start) ?? itemAt(document.masks, start))?.range ?? inlineMathAt(document, start);
  return span !== undefined && end <= span[1] && (start < end || span[0] < start);
}

/** Whether an edit would change text that is not Markdown. It may add text next to it. */
export function editsOffLimits(page: Page, { range, text }: Fix): boolean {
  const { document } = page;
  const [start, end] = range;
  if (start === end && text === '') return false;
  if (document.isMasked(range) || itemsIn(siteSyntaxOf(page), range).length > 0) return true;
  if (document.dialect.mdx && startsTag(document, { range, text })) return true;
  const line = document.lineAt(start);
  const addsLineAbove = end === line.start && line.block?.first === line && /[\r\n]$/.test(text);
  const endsPage = start === document.text.length && !line.ending;
  if (addsLineAbove || endsPage) return false;
  if (isForeign(line) || itemsIn(foreignLinesOf(document), range).length > 0) return true;
  return [start, end].some((offset) => (inlineMathAt(document, offset)?.[0] ?? offset) < offset);
}

/** In MDX, `a < b` is text only as long as a space follows the `<`. */
function startsTag(document: Document, { range: [start, end], text }: Fix): boolean {
  const { masked } = document;
  const followsBracket = masked[start - 1] === '<' && masked[start - 2] !== '\\';
  return followsBracket && !/^[ \t]/.test(text + masked.charAt(end)) && !document.isInCode(start);
}

/** The blank lines under front matter go with it. */
const bodyStartOf = perPage(
  ({ lines }) => lines.find(({ kind }) => kind !== 'frontMatter' && kind !== 'blank')?.start ?? Infinity,
);

const foreignLinesOf = perPage(({ lines }) => lines.filter(isForeign));

function isForeign({ kind }: Line): boolean {
  return kind === 'frontMatter' || kind === 'template' || kind === 'math';
}

const dollarsOf = perPage(({ masked }) =>
  Array.from(masked.matchAll(/\$/g), ({ index }) => ({ range: [index, index + 1] as const })),
);

/** Only an offset between two dollar signs of one block is worth a parse. */
function inlineMathAt(document: Document, offset: number): Range | undefined {
  const { block, isCode } = document.lineAt(offset);
  if (!block || isCode || block.kind === 'html') return undefined;
  const dollars = dollarsOf(document);
  const index = indexAt(dollars, offset);
  const before = dollars[index]?.range[0] ?? -1;
  const after = dollars[index + 1]?.range[0] ?? Infinity;
  if (before < block.first.start || after >= block.last.end) return undefined;
  return document.inlineTokenAt(offset, 'mathText')?.range;
}
