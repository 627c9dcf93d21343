import { BLOCK_TAG_NAMES, TEXT_LEVEL_TAG_NAMES, itemAt, itemsIn, linesOf } from '../../../src/rule-api.js';
import type { Block, Document, HtmlElement, HtmlTag, Line } from '../../../src/rule-api.js';
import { maskedContent } from '../../shared/lines.js';
import { blockSyntaxOf, markdownSyntaxOf } from '../../shared/markdown-syntax.js';
import { namesIn } from '../../shared/elements.js';
import {
  elementAround,
  holdsOnlyTemplates,
  lastCharacterOf,
  leadingTag,
  staysOpen,
  tagBefore,
} from '../../shared/tags-on-lines.js';

/** Markdown that follows an element with no blank line, so that the parser takes it for more HTML. */
export interface SwallowedRun {
  readonly lines: readonly [Line, ...Line[]];
  /** The last tag above the run. */
  readonly tag: HtmlTag;
  /** What shows as source, such as `heading`. Undefined for plain text. */
  readonly syntax: string | undefined;
  /** It opens a fence that the HTML block's end cuts off, so the parser misreads the rest of the page. */
  readonly endsInFence: boolean;
}

const HOLD_MARKDOWN = namesIn('article aside blockquote center dd details div li main section td');
const FENCE = /^(?:[-+*>]\s+|\d+[.)]\s+)*(`{3,}(?=[^`]*$)|~{3,})/;

export function findSwallowedRuns(block: Block, document: Document): SwallowedRun[] {
  const lines = linesOf(block);
  const host = elementAround(block.first.textStart, document);
  const runs: SwallowedRun[] = [];
  for (let at = 1; at < lines.length; at++) {
    const line = lines[at] as Line;
    const tag = tagBefore(line.start, document);
    if (!tag || !isOutside(line, tag, host, block, document) || !startsMarkdown(line, tag, document)) continue;
    const run = readRun(lines, at, document);
    const syntax = run.lines.map((each) => markdownSyntaxOf(maskedContent(document, each), document)).find(Boolean);
    if (syntax ?? isPlainTextAfterBlock(line, tag, document)) runs.push({ ...run, tag, syntax });
    at += run.lines.length - 1;
  }
  return runs;
}

/** Markdown inside an element is the business of no-markdown-in-html-block. */
function isOutside(
  line: Line,
  above: HtmlTag,
  host: HtmlElement | undefined,
  block: Block,
  document: Document,
): boolean {
  if (above.range[1] > line.textStart || itemAt(document.comments, line.start - 1)) return false;
  if (itemAt(document.codeInHtml, line.start - 1)) return false;
  const around = elementAround(line.textStart, document);
  if (!around) return true;
  // <details>, a blank line, and then a block of its own with Markdown right below it.
  const startsBlock =
    above.element?.range[0] === block.first.textStart || above.element?.open === leadingTag(block.first, document);
  return (
    around === host &&
    startsBlock &&
    above.name !== 'summary' &&
    holdsMarkdown(around) &&
    around.range[1] > block.last.end
  );
}

export function holdsMarkdown({ name }: HtmlElement): boolean {
  return HOLD_MARKDOWN.has(name);
}

function startsMarkdown(line: Line, above: HtmlTag, document: Document): boolean {
  if (line.kind !== 'html' || line.isAttributeList || holdsOnlyTemplates(line, document)) return false;
  // What an include prints may end in a blank line of its own.
  const previous = line.previous as Line;
  if (holdsOnlyTemplates(previous, document) && itemAt(document.templateTags, lastCharacterOf(previous))) return false;
  const content = maskedContent(document, line);
  const tag = leadingTag(line, document);
  if (tag ? BLOCK_TAG_NAMES.has(tag.name) : /^<[!?]/.test(content)) return false;
  const needsSyntax = tag !== undefined || staysOpen(above) || !/[\p{L}\p{N}]/u.test(content.replace(/&#?\w+;/g, ''));
  return !needsSyntax || markdownSyntaxOf(tag ? textOutsideElements(line, document) : content, document) !== undefined;
}

function textOutsideElements(line: Line, document: Document): string {
  let text = '';
  let done = line.textStart;
  for (const { range, element } of itemsIn(document.htmlTags, line.range)) {
    if (range[0] < done) continue;
    text += `${document.masked.slice(done, range[0])}x`;
    done = element?.range[1] ?? range[1];
  }
  return text + document.masked.slice(done, line.end);
}

/** Plain text renders either way. It is a block of its own only below a block element that ends its line. */
function isPlainTextAfterBlock(line: Line, above: HtmlTag, document: Document): boolean {
  let previous = line.previous as Line;
  while (previous.previous && (previous.isAttributeList || itemAt(document.comments, previous.textStart)))
    previous = previous.previous;
  const isLoneOrBlock = BLOCK_TAG_NAMES.has(above.name) || above.closing || leadingTag(previous, document) === above;
  return !TEXT_LEVEL_TAG_NAMES.has(above.name) && isLoneOrBlock && above.range[1] === lastCharacterOf(previous) + 1;
}

/** The run goes on to the next block tag outside a fence or a list. */
function readRun(
  lines: readonly Line[],
  from: number,
  document: Document,
): Pick<SwallowedRun, 'lines' | 'endsInFence'> {
  let fence: string | undefined;
  let inList = false;
  let end = from;
  for (; end < lines.length; end++) {
    const line = lines[end] as Line;
    inList ||= blockSyntaxOf(line.content) === 'list';
    if (!fence && line.indent < (inList ? 2 : 4) && BLOCK_TAG_NAMES.has(leadingTag(line, document)?.name ?? '')) break;
    const marks = FENCE.exec(maskedContent(document, line))?.[1];
    if (!fence) fence = marks;
    else if (marks?.startsWith(fence) && marks === maskedContent(document, line).trimEnd()) fence = undefined;
  }
  return { lines: [lines[from] as Line, ...lines.slice(from + 1, end)], endsInFence: fence !== undefined };
}
