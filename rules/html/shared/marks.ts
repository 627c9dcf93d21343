import { indexAt, itemsIn, type Document, type HtmlElement, type Line, type Range } from '../../../src/rule-api.js';
import { HIDDEN, findInlineMarks, type InlineSyntax } from '../../shared/inline-marks.js';
import { DELIMITER_ROW, blockSyntaxOf } from '../../shared/markdown-syntax.js';
import { linesIn, mayHoldParagraphs } from '../../shared/elements.js';
import { Margin } from './margin.js';
import { isLiteral, type Stretch } from './stretches.js';

export type BlockSyntax = 'heading' | 'list' | 'quote' | 'table' | 'code fence' | 'admonition' | 'text' | 'tag';

/** Something that can hardly be anything but Markdown. */
export type Mark = { readonly range: Range } & (
  { readonly isBlock: true; readonly syntax: BlockSyntax } | { readonly isBlock: false; readonly syntax: InlineSyntax }
);

const MAY_BE_MARKDOWN = /[*_`[#|~@]|<http|^[ \t>]*(?:[-+>=]|\d+[.)]|!!!|\?\?\?)/m;

/** The Markdown in a stretch of an element's text, in source order. */
export function findMarks(stretch: Stretch, holder: HtmlElement, document: Document): Mark[] {
  const [start, end] = stretch.range;
  if (!MAY_BE_MARKDOWN.test(document.masked.slice(start, end))) return [];
  const lines = linesIn(stretch.range, document);
  const fences = fencesIn(stretch.range, lines, document);
  const prose = hide(stretch.range, [...hiddenRangesOf(stretch, lines, document), ...fences], document);
  const marks: Mark[] = [
    ...fences.map(([at]) => ({ isBlock: true, syntax: 'code fence', range: [at, document.lineAt(at).end] }) as const),
    ...findInlineMarks(prose, start, document).map((mark) => ({ isBlock: false, ...mark }) as const),
  ];

  const margin = new Margin(holder.range[0], document);
  const rows = lines.map((line) => {
    const at = Math.max(start, margin.textStartOf(line));
    const text = line.kind === 'template' ? '' : prose.slice(at - start, Math.max(0, line.end - start));
    return { line, text: text.trim(), at: at + text.length - text.trimStart().length, leads: at > start };
  });
  // Items that end in <br> are laid out by hand.
  const items = rows.filter(({ text, leads }) => leads && blockSyntaxOf(text) === 'list');
  const isHandMade = ({ line }: { line: Line }): boolean => /<br ?\/?>\s*$/i.test(line.text.slice(-20));
  const isList = (items.length > 1 || holder.name === 'details') && !items.slice(0, 1).some(isHandMade);

  rows.forEach((row, index) => {
    const { line, text, at, leads } = row;
    const above = rows[index - 1]?.text ?? '';
    const opensContainer = line.container !== undefined && line.container.start === at;
    let syntax: BlockSyntax | undefined;
    if (blockSyntaxOf(text) === 'heading' && (leads || isHeadingInMidLine(text, holder))) syntax = 'heading';
    else if (!leads) return;
    else if (/^(?:={3,}|-{3,})$/.test(text) && /\p{L}/u.test(above)) syntax = 'heading';
    else if (blockSyntaxOf(text) === 'list' && (isList || (opensContainer && mayHoldParagraphs(holder))))
      syntax = 'list';
    else if (/^>[ \t]*[\p{L}*_[]/u.test(text) && (above === '' || opensContainer)) syntax = 'quote';
    else if (DELIMITER_ROW.test(text) && above.includes('|')) syntax = 'table';
    else if (opensContainer && line.container?.type === 'admonition') syntax = 'admonition';
    else if (document.dialect.mkdocsBlocks && /^(?:!!!|\?\?\?\+?) \w/.test(text)) syntax = 'admonition';
    const first = syntax === 'table' || /^[-=]{3}/.test(text) ? (rows[index - 1] ?? row) : row;
    if (syntax) marks.push({ isBlock: true, syntax, range: [first.at, at + text.length] });
  });
  return marks.sort((a, b) => a.range[0] - b.range[0]);
}

function isHeadingInMidLine(text: string, holder: HtmlElement): boolean {
  return mayHoldParagraphs(holder) && (text.startsWith('##') || (/^# \p{Lu}/u.test(text) && holder.name === 'div'));
}

function fencesIn([start, end]: Range, lines: readonly Line[], document: Document): Range[] {
  const swallowed = itemsIn(document.codeInHtml, [start, end]).filter(({ kind }) => kind === 'fence');
  const parsed = lines.flatMap(({ block, number, textStart }): Range[] =>
    block?.kind === 'fencedCode' && block.first.number === number ? [[textStart, block.last.end]] : [],
  );
  return [...swallowed.map(({ range }) => range), ...parsed].filter(([at]) => at >= start && at < end);
}

function hiddenRangesOf({ range, inlineChildren }: Stretch, lines: readonly Line[], document: Document): Range[] {
  const literalsIn = (element: HtmlElement): Range[] =>
    isLiteral(element) ? [element.range] : element.children.flatMap(literalsIn);
  // A code span keeps its backticks, since it is a mark itself.
  const spans = itemsIn(document.codeInHtml, range).filter(({ kind }) => kind === 'span');
  const isInSpan = (at: number): boolean => at < (spans[indexAt(spans, at)]?.range[1] ?? 0);
  return [
    ...[...itemsIn(document.htmlTags, range), ...itemsIn(document.comments, range)]
      .map((item) => item.range)
      .filter(([at]) => !isInSpan(at)),
    ...inlineChildren.flatMap(literalsIn),
    ...lines.filter(({ kind }) => kind === 'math').map((line) => line.range),
  ];
}

/** The text of the range, with filler over the hidden parts. Line endings stay. */
function hide([start, end]: Range, hidden: Range[], { masked }: Document): string {
  let text = '';
  let done = start;
  for (const range of hidden.sort((a, b) => a[0] - b[0])) {
    const [from, to] = [Math.max(done, range[0]), Math.min(end, range[1])];
    if (from >= to) continue;
    text += masked.slice(done, from) + masked.slice(from, to).replace(/[^\r\n]/g, HIDDEN);
    done = to;
  }
  return text + masked.slice(done, end);
}
