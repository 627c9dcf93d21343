import { itemsIn, type Document, type FixFunction, type NodeOf, type Range } from '../../src/rule-api.js';
import type { Shortcode, Site } from '../../src/rule-api.js';
import { isInTightList } from '../shared/tight-list.js';
import { infoOf } from './calls.js';

// Every `page` here is `document.page`, in which a `{{< >}}` call is one word.

/** Two calls that Hugo wraps in one `<p>`, with nothing but white space between them. */
export interface AdjacentPair {
  readonly first: Shortcode;
  readonly second: Shortcode;
  /** One of them is only taken to print a block. */
  readonly isGuess: boolean;
}

/** The calls that Hugo replaces with a placeholder. */
export function placeholdersOf(page: Document): Shortcode[] {
  return page.shortcodes.filter((call) => !call.parent && call.form === '<');
}

/** The paragraph that Hugo wraps in `<p>` around a call. There is none in code, a heading, a table, raw HTML or a tight list. */
export function wrappingParagraph(call: Shortcode, page: Document): NodeOf<'paragraph'> | undefined {
  const [start] = call.range;
  const line = page.lineAt(start);
  if (line.block?.kind !== 'paragraph') return undefined;
  const node = page.nodeAt(start);
  if (node?.type !== 'text' || node.parent?.type !== 'paragraph') return undefined;
  return page.elementAt(start)?.open.inline || isInTightList(line, page) ? undefined : node.parent;
}

export function findAdjacentPairs(page: Document, site: Site): AdjacentPair[] {
  const calls = placeholdersOf(page);
  const onlyCalls = new Map<object, boolean>();
  return calls.slice(1).flatMap((second, index) => {
    const first = calls[index] as Shortcode;
    if (!/^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?$/.test(page.getText([first.range[1], second.range[0]]))) return [];
    const outputs = [first, second].map((call) => infoOf(call, site).output);
    const paragraph = outputs.includes('inline') ? undefined : wrappingParagraph(second, page);
    if (!paragraph || paragraph !== wrappingParagraph(first, page)) return [];

    const isGuess = outputs.includes(undefined);
    if (!onlyCalls.has(paragraph)) onlyCalls.set(paragraph, holdsOnly(calls, paragraph.range, page));
    return isGuess && !onlyCalls.get(paragraph) ? [] : { first, second, isGuess };
  });
}

function holdsOnly(calls: readonly Shortcode[], [start, end]: Range, page: Document): boolean {
  let done = start;
  for (const { range } of itemsIn(calls, [start, end])) {
    if (/[^\s>]/.test(page.getText([done, range[0]]))) return false;
    done = range[1];
  }
  return page.getText([done, end]).trim() === '';
}

export function spansLines([start, end]: Range, page: Document): boolean {
  return page.lineAt(start) !== page.lineAt(end);
}

/** Ends a paragraph at a stretch of white space, and starts a new one in the same container. */
export function splitAt(gap: Range, page: Document): FixFunction {
  const line = page.lineAt(gap[1]);
  // After a blank line, a lazy line would leave its container, and a deeply indented one would turn into code.
  if (spansLines(gap, page) && !line.lazy && line.indent < 4) return (fixer) => fixer.insertBlankLineBefore(line);
  const ending = page.lineAt(gap[0]).ending || page.lineEnding;
  // The later lines of a call are hidden from the parser, so only the first line of its block knows the container.
  const { prefix } = line.kind === 'template' ? (line.block?.first ?? line) : line;
  return (fixer) => fixer.replaceTextRange(gap, ending + prefix.trimEnd() + ending + prefix);
}

/** Whether each tag of a paired call has its lines to itself. */
export function standsAroundBody({ open, close }: Shortcode, page: Document): boolean {
  if (!close) return false;
  const [first, last] = [page.lineAt(open.range[0]), page.lineAt(close.range[1])];
  const isBlank = (range: Range): boolean => !/[^\s>]/.test(page.getText(range));
  return (
    first.textStart === open.range[0] &&
    isBlank([open.range[1], page.lineAt(open.range[1]).end]) &&
    isBlank([page.lineAt(close.range[0]).start, close.range[0]]) &&
    isBlank([close.range[1], last.end])
  );
}
