import { itemAt, type Document, type Line, type Range, type Shortcode, type Site } from '../../../src/rule-api.js';
import { markdownSyntaxOf } from '../../shared/markdown-syntax.js';
import { skipSpaces, skipSpacesBack } from '../../shared/spaces.js';
import { infoOf, leadOf } from '../shared/calls.js';
import { spansLines, wrappingParagraph } from '../shared/paragraph-around-call.js';

/** White space next to a block call that should be a blank line. */
export interface Crowding {
  readonly kind: 'before' | 'after' | 'heading' | 'row' | 'swallows' | 'maySwallow';
  readonly gap: Range;
  /** A blank line there changes nothing else. */
  readonly isSafe: boolean;
}

/** At the start of a paragraph these open a block that hides or swallows text. In its middle they do not. */
const STARTS_OTHER_BLOCK = /^(?:<\/?[a-z][^<>]*>\s*$|\[[^\]]+\]:)/i;

export function crowdingAround(call: Shortcode, page: Document, site: Site): Crowding[] {
  const { output, swallowsNextLine } = infoOf(call, site);
  const isBlock = output ? output === 'block' : standsAroundBody(call, page);
  if (call.form === '<') return isBlock ? crowdingOf(call, page, site) : [];
  return (swallowsNextLine ?? isBlock) ? swallowedBelow(call, page, swallowsNextLine === true) : [];
}

/** Whether each tag of a paired call has its lines to itself. */
function standsAroundBody({ open, close }: Shortcode, page: Document): boolean {
  if (!close) return false;
  const [first, last] = [page.lineAt(open.range[0]), page.lineAt(close.range[1])];
  const isBlank = (range: Range): boolean => !/[^\s>]/.test(page.getText(range));
  return (
    (first.textStart === open.range[0] || isBlank([first.start, open.range[0]])) &&
    isBlank([open.range[1], page.lineAt(open.range[1]).end]) &&
    isBlank([page.lineAt(close.range[0]).start, close.range[0]]) &&
    isBlank([close.range[1], last.end])
  );
}

/** How a `{{< >}}` call that prints a block is caught up in the Markdown around it. `page` is `document.page`. */
function crowdingOf(call: Shortcode, page: Document, site: Site): Crowding[] {
  const [start, end] = call.range;
  const line = page.lineAt(start);
  const { block } = line;
  if (!block || (block.first.textStart === start && page.masked.slice(end, block.last.end).trim() === '')) return [];
  const [above, below] = [gapBefore(start, page), gapAfter(end, page)];
  const hasOwnLines = line.textStart === start && (spansLines(below, page) || below[1] === page.text.length);

  if (block.kind === 'table') {
    const isLastRow = hasOwnLines && block.last.end <= below[1] && line.number > block.first.number + 1;
    return isLastRow ? [{ kind: 'row', gap: above, isSafe: !line.lazy }] : [];
  }
  if (block.kind === 'heading') {
    const touchesRule = hasOwnLines && page.lineAt(below[1]) === block.last && /^-{3,}\s*$/.test(block.last.content);
    return touchesRule ? [{ kind: 'heading', gap: below, isSafe: block.first === line }] : [];
  }
  const paragraph = wrappingParagraph(call, page, site);
  if (!paragraph) return [];
  const found: Crowding[] = [];
  // In mid-sentence, even on a line of its own, only the author knows how the sentence should be split.
  const isSafe = (gap: Range): boolean => hasOwnLines && spansLines(gap, page);
  if (paragraph.range[0] < start && !isSpliced(above[0] - 1, page)) {
    found.push({ kind: 'before', gap: above, isSafe: isSafe(above) && page.text[above[0] - 1] !== '\\' });
  }
  const next = page.lineAt(below[1]);
  if (below[1] < paragraph.range[1] && !isSpliced(below[1], page) && !next.isAttributeList) {
    found.push({ kind: 'after', gap: below, isSafe: isSafe(below) && !STARTS_OTHER_BLOCK.test(next.content) });
  }
  return found;
}

/** The line below a `{{% %}}` call, when the HTML block that the call ends in would take it. */
function swallowedBelow(call: Shortcode, page: Document, isCertain: boolean): Crowding[] {
  const line = page.lineAt(call.range[0]);
  const { end, next } = page.lineAt(call.range[1]);
  if (!next || /\S/.test(page.getText([call.range[1], end]))) return [];
  if (next.kind === 'indentedCode' || line.isCode || line.kind === 'html') return [];
  // A line with a shorter prefix ends the container, and the HTML block with it.
  const lead = leadOf(call, page);
  if (/[^\s>]/.test(lead) || !next.text.startsWith(lead)) return [];
  const text = firstTextFrom(next, lead.length);
  if (!text || (!isCertain && !markdownSyntaxOf(text.slice(0, 2000)))) return [];
  const gap: Range = [call.range[1], next.start + lead.length];
  return [{ kind: isCertain ? 'swallows' : 'maySwallow', gap, isSafe: !next.lazy && next.indent < 4 }];
}

/** The output of a `{{< >}}` call loses nothing in an HTML block, and neither does more HTML. */
function firstTextFrom(start: Line, prefixLength: number): string | undefined {
  for (let line: Line | undefined = start; line; line = line.next) {
    const text = line.text.slice(prefixLength).trim();
    if (text.startsWith('{{%')) break;
    if (line.kind !== 'template' && !text.startsWith('{{<')) return text.startsWith('<') ? undefined : text;
  }
  return undefined;
}

/** The output of a `%` call may well end the paragraph by itself. */
function isSpliced(offset: number, page: Document): boolean {
  const start = itemAt(page.masks, offset)?.range[0];
  return start !== undefined && page.text.startsWith('{{%', start);
}

/** Back to the text before, over the prefix of the line. */
function gapBefore(offset: number, page: Document): Range {
  const line = page.lineAt(offset);
  return [skipSpacesBack(page.text, line.textStart === offset && line.previous ? line.previous.end : offset), offset];
}

function gapAfter(offset: number, page: Document): Range {
  const line = page.lineAt(offset);
  const end = skipSpaces(page.text, offset);
  return [offset, end === line.end ? (line.next?.textStart ?? page.text.length) : end];
}
