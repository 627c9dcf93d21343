import { linesOf, type Block, type Document, type FixFunction, type Line } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { likelyCodeSpans } from '../../shared/inline-tokens.js';
import { itemOpenedBy } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { readRow } from '../../shared/table-rows.js';
import { enginesWhere } from '../shared/engines.js';
import { blocksWith, isReplaced } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

/** kramdown needs no delimiter row: a paragraph with a pipe on each of its lines is a table. */
export function* checkPipes(page: Page): Generator<Finding> {
  const { document } = page;
  const engines = enginesWhere(page, ({ tables }) => tables.headless);
  if (!engines) return;
  for (const block of blocksWith(document, '|')) {
    if (
      block.kind !== 'paragraph' ||
      !standsApart(document, block) ||
      /^\$\$[^]*\$\$\s*$/.test(document.text.slice(block.first.textStart, block.last.end))
    )
      continue;
    const lines = linesOf(block).filter((line) => !line.isAttributeList && line.kind !== 'template');
    const rows = lines.map((line) => barePipesOf(document, line));
    const pipes = rows.flat();
    const [first] = pipes;
    if (first === undefined || rows.some(({ length }) => length === 0) || isMeantAsTable(document, block, pipes))
      continue;
    // In a formula "\|" is another symbol.
    const isInMath = pipes.some((at) => document.inlineTokenAt(at, 'mathText'));
    const escapeOf = (at: number): string =>
      document.inlineTokenAt(at, 'resourceDestination', 'definitionDestination', 'autolink') ? '%7C' : '\\|';
    const fix: FixFunction = (fixer) => pipes.map((at) => fixer.replaceTextRange([at, at + 1], escapeOf(at)));
    const data = { engines, escaped: isInMath ? '\\vert' : escapeOf(first) };
    yield {
      range: [first, first + 1],
      messageId: 'table',
      data,
      ...fixOrSuggest(lines.length === 1, 'escape', isInMath ? undefined : fix),
    };
  }
}

/** Only a blank line or the edge of its container may stand above and below. A sublist is such an edge. */
function standsApart(document: Document, { first, last }: Block): boolean {
  const [above, below] = [first.previous, last.next];
  const isEdge = (line: Line | undefined): boolean =>
    !line || line.blank || line.kind === 'frontMatter' || (line.kind === 'template' && !line.block);
  const opensContainer = (first.container?.start ?? -1) >= first.start;
  if ((!opensContainer && !isEdge(above)) || isReplaced(document, first)) return false;
  if (isEdge(below) || !below) return true;
  const startsItem = itemOpenedBy(below) !== undefined;
  return (
    startsItem &&
    first.container?.type === 'listItem' &&
    (opensContainer || below.container?.parent !== first.container)
  );
}

/** Pipes in code and in HTML make no table. */
function barePipesOf(document: Document, line: Line): number[] {
  const { pipes } = readRow(document, line, likelyCodeSpans(document, line));
  if (!line.content.includes('<') && !line.block?.first.content.includes('<')) return [...pipes];
  return pipes.filter(
    (at) =>
      !document.inlineTokenAt(at, 'htmlText') &&
      (document.elementAt(at)?.range[0] ?? -1) < (line.block?.first.textStart ?? 0),
  );
}

/** Outer pipes, a class for the table or several rows of plain cells show that the author knows of this. */
function isMeantAsTable(document: Document, { first, last }: Block, pipes: readonly number[]): boolean {
  if (pipes[0] === first.textStart || [first, last].some((line) => line.isAttributeList && /table/.test(line.content)))
    return true;
  const splitsSpan = (at: number): boolean =>
    document.inlineTokenAt(at, 'link', 'image', 'mathText', 'emphasis', 'strong') !== undefined;
  const hasRows = linesOf({ first, last }).filter((line) => !line.isAttributeList).length > 1;
  return hasRows && !pipes.some(splitsSpan);
}
