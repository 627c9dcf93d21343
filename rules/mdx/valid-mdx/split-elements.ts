import {
  TEXT_LEVEL_TAG_NAMES,
  type Document,
  type Edit,
  type FixFunction,
  type JsxElement,
  type JsxTag,
  type Line,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { blockSyntaxOf } from '../../shared/markdown-syntax.js';
import { skipSpaces, skipSpacesBack } from '../../shared/spaces.js';
import { containerBelow, marginOf, nameOfContainer, type MdxPage } from './page.js';
import type { Problem } from './problem.js';

const SPANS = ['emphasis', 'strong', 'strikethrough', 'label'];

/** Elements for a line of text, in which a paragraph has no place. */
const holdsText = (name: string): boolean => /^(?:p|h[1-6]|summary)$/.test(name) || TEXT_LEVEL_TAG_NAMES.has(name);

/** Elements whose two tags lie in different blocks or spans of Markdown. */
export function* findSplitElements({ document }: MdxPage): Generator<Problem> {
  for (const element of document.mdx.elements) {
    if (element.close && element.end === 'split') yield split(element, element.close, document);
  }
}

function split(element: JsxElement, close: JsxTag, document: Document): Problem {
  const { open, name } = element;
  const [first, last] = [document.lineAt(open.range[0]), document.lineAt(close.range[0])];
  const apart = (what: string): Problem => ({
    range: open.range,
    messageId: 'splitElement',
    data: { name, line: last.number, what },
  });
  if (first.kind === 'table' || last.kind === 'table') return apart('table cell');
  if ([open, close].some(({ inline, range }) => inline && document.inlineTokenAt(range[0], ...SPANS))) {
    return apart('emphasis or link');
  }
  if (first.container !== last.container) {
    const inner = containerBelow(first.container, last);
    if (!inner) return apart(nameOfContainer(first.container));
    // A closing tag at the end of a list, indented with it or on its last line.
    const endsContainer = document.endsLine(close) && !continuesAfter(last, first);
    const outdent: FixFunction = () => [
      ...(open.inline ? ownLine(open, first, document) : []),
      ...outdented(close, first, document),
    ];
    return { ...apart(nameOfContainer(inner)), range: close.range, ...fixOrSuggest(endsContainer, 'ownLine', outdent) };
  }
  const inline = [open, close].filter((tag) => tag.inline);
  const [tag] = inline;
  if (!tag) return apart('::: block');
  if (open.inline && first.kind !== 'paragraph') return apart(first.kind === 'heading' ? 'heading' : 'title');

  const join = holdsText(name) ? joining(element, document) : undefined;
  const problem = { range: tag.range, messageId: 'tagBesideText' } as const;
  if (join) return { ...problem, data: { advice: 'Join the lines.' }, fix: join };
  const isClear = inline.every((each) => movesSafely(each, document)) && (!holdsText(name) || name === 'summary');
  const fix: FixFunction = () => inline.flatMap((each) => ownLine(each, first, document));
  return { ...problem, data: { advice: 'Give it its own line.' }, ...fixOrSuggest(isClear, 'ownLine', fix) };
}

/** Puts the tags on the lines of their content, if that is one paragraph or a part of one. */
export function joining({ open, close }: JsxElement, document: Document): FixFunction | undefined {
  if (!close) return undefined;
  const { text } = document;
  const [first, last] = [document.lineAt(open.range[1]), document.lineAt(close.range[0])];
  const top = document.endsLine(open) ? first.next : first;
  const bottom = document.leadsLine(close) ? last.previous : last;
  if (top?.block?.kind !== 'paragraph' || top.block !== bottom?.block || top.container !== first.container)
    return undefined;
  // A line that has other tags is no longer a block once text joins it.
  if ([open, close].some((tag) => !tag.inline && !document.standsAlone(tag))) return undefined;
  // The joined line would run into the paragraph above or below.
  if ((!open.inline && first.previous?.kind === 'paragraph') || (!close.inline && last.next?.kind === 'paragraph')) {
    if (!(last.next && text[last.next.textStart] === '<') || first.previous?.kind === 'paragraph') return undefined;
  }
  return (fixer) => [
    ...(top === first ? [] : [fixer.removeRange([open.range[1], top.textStart])]),
    ...(bottom === last ? [] : [fixer.removeRange([skipSpacesBack(text, bottom.end), close.range[0]])]),
  ];
}

function continuesAfter(line: Line, opening: Line): boolean {
  let next = line.next;
  while (next?.blank) next = next.next;
  return (
    next !== undefined &&
    containerBelow(opening.container, next) !== undefined &&
    next.text[next.text.search(/[^\s>]/)] !== '<'
  );
}

/** The text after the tag must not turn into a list, a heading or an import once it starts a line. */
function movesSafely({ range }: JsxTag, document: Document): boolean {
  const rest = document.getText([range[1], document.lineAt(range[1]).end]).trim();
  return blockSyntaxOf(rest) === undefined && !/^(?:(?:import|export) |:::|[=-]+$|\$\$)/.test(rest);
}

/** Breaks the line on each side of a tag that has something there. The new lines are indented as `like` is. */
function ownLine(tag: JsxTag, like: Line, document: Document): Edit[] {
  const { text } = document;
  const [start, end] = tag.range;
  const lineBreak = document.lineEnding + marginOf(like, document);
  return [
    ...(document.leadsLine(tag) ? [] : [{ range: [skipSpacesBack(text, start), start] as const, text: lineBreak }]),
    ...(document.endsLine(tag) ? [] : [{ range: [end, skipSpaces(text, end)] as const, text: lineBreak }]),
  ];
}

function outdented(close: JsxTag, opening: Line, document: Document): Edit[] {
  const [start] = close.range;
  const line = document.lineAt(start);
  const item = containerBelow(opening.container, line);
  const itemIndent = item ? item.start - document.lineAt(item.start).start : 0;
  const margin = opening.prefix.padEnd(Math.min(opening.textStart - opening.start, itemIndent));
  if (document.leadsLine(close)) return [{ range: [line.start, start], text: margin }];
  return [{ range: [skipSpacesBack(document.text, start), start], text: document.lineEnding + margin }];
}
