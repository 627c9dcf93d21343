import { htmlTagNames } from 'html-tag-names';
import { BLOCK_TAG_NAMES, VERBATIM_TAG_NAMES, indexAt, itemAt, linesOf } from '../../../src/rule-api.js';
import type { Block, Document, HtmlElement, Line } from '../../../src/rule-api.js';
import { elementAround, lastCharacterOf, leadingTag, staysOpen, tagBefore } from './lines.js';
import { columnsOf } from '../../shared/spaces.js';
import { TABLE_STRUCTURE_NAMES } from '../content/elements.js';

const KNOWN_NAMES = new Set(htmlTagNames);
/** Taken as HTML these vanish or run, so in a code block they are more likely a sample. */
const INVISIBLE_NAMES = new Set([
  'html',
  'head',
  'body',
  'title',
  'meta',
  'link',
  'base',
  'script',
  'style',
  'template',
]);

/** The name of the tag that starts a line of code, where the document sees no tags. */
export function leadingName(line: Line): string | undefined {
  return /^<\/?([a-z][a-z\d-]*)(?:[\s/>]|$)/i.exec(line.content)?.[1]?.toLowerCase();
}

export function previousWithText(line: Line): Line | undefined {
  let above = line.previous;
  while (above?.blank) above = above.previous;
  return above;
}

/** The element that a code block stands in. Its closing tag may itself have turned into code. */
export function hostOfCode(block: Block, document: Document): HtmlElement | undefined {
  const start = block.first.textStart;
  const around = elementAround(start, document);
  const above = previousWithText(block.first);
  if (above?.kind !== 'html') return around;
  const floor = around?.range[0] ?? (above.block?.first.start ?? 0) - 1;
  const { htmlTags } = document;
  const last = indexAt(htmlTags, start);
  for (let at = last; at > last - 200 && (htmlTags[at]?.range[0] ?? -1) > floor; at--) {
    const tag = htmlTags[at];
    if (tag && staysOpen(tag)) return tag.element;
  }
  return around;
}

/** Whether tags in a code block inside an element were surely meant as that element's children. */
export function readsAsChildren({ first }: Block, host: HtmlElement): boolean {
  const name = leadingName(first) ?? '';
  const isHtml = host.foreign || name.includes('-') || name === 'svg' || KNOWN_NAMES.has(name);
  const above = previousWithText(first);
  if (!isHtml || above?.content.trimEnd().endsWith(':')) return false;
  return !INVISIBLE_NAMES.has(name) || (above?.kind === 'html' && host.name !== 'details');
}

/** There the cure is to remove the blank line, not the indent. */
export function allowsNoBlankLines(host: HtmlElement): boolean {
  return host.foreign || TABLE_STRUCTURE_NAMES.has(host.name);
}

export function isVerbatim(element: HtmlElement | undefined): boolean {
  return element !== undefined && (VERBATIM_TAG_NAMES.has(element.name) || isVerbatim(element.parent));
}

/** The stretches of a code block between its blank lines that start with a tag, without fences and verbatim content. */
export function runsOfTags(block: Block, document: Document): Line[][] {
  const runs: Line[][] = [];
  let run: Line[] | undefined;
  let verbatim: string | undefined;
  for (const line of linesOf(block)) {
    if (itemAt(document.codeInHtml, line.textStart)?.kind === 'fence') {
      run = undefined;
      continue;
    }
    if (line.blank) {
      if (!verbatim) run = undefined;
    } else if (!verbatim) {
      if (!run) runs.push((run = []));
      run.push(line);
    }
    for (const [, slash, name = ''] of line.content.matchAll(/<(\/?)(pre|script|style|textarea)[\s>]/gi)) {
      if (!verbatim && !slash) verbatim = name.toLowerCase();
      else if (slash && verbatim === name.toLowerCase()) verbatim = undefined;
    }
  }
  return runs.filter(([first]) => first && (leadingName(first) !== undefined || first.content.startsWith('<!--')));
}

/**
 * The lines that move when the element that starts a block is dedented. Markdown inside it stays, as does anything
 * whose indent is content.
 */
export function linesOfElement(block: Block, document: Document): Line[] {
  const { first } = block;
  const end = Math.max(leadingTag(first, document)?.element?.range[1] ?? 0, block.last.end);
  const lines: Line[] = [];
  let uniform = true;
  let fenced = false;
  for (let line: Line | undefined = first; line && line.start < end; line = line.next) {
    if (line.kind !== 'html' || line.container !== first.container) continue;
    if (line === line.block?.first)
      [uniform, fenced] = [linesOf(line.block).every(({ indent }) => indent >= first.indent), false];
    fenced ||= /^(?:```|~~~)/.test(line.content);
    if (line !== first && indentIsContent(line, document)) continue;
    const tag = leadingTag(line, document);
    const closesElement = tag?.element?.range[0] === first.textStart;
    if (closesElement || (!fenced && (uniform || tag))) lines.push(line);
  }
  return lines;
}

function indentIsContent(line: Line, document: Document): boolean {
  const inValue = itemAt(itemAt(document.htmlTags, line.start)?.attributes ?? [], line.start - 1) !== undefined;
  return inValue || isVerbatim(elementAround(line.textStart, document));
}

/** A pretty-printed child: an indented tag inside an element, with no blank line above it. */
export function isIndentedChild(line: Line, document: Document): boolean {
  if (line.indent === 0 || line.kind !== 'html' || !leadingTag(line, document)) return false;
  const around = elementAround(line.textStart, document);
  return around !== undefined && !isVerbatim(around);
}

/** pandoc forgives the indent of an element's first child, unless the element is a `div`. Four more columns are code. */
export function startsCodeOnPandoc(line: Line, document: Document): boolean {
  const above = line.previous;
  const tagAbove = tagBefore(line.start, document);
  const around = elementAround(line.textStart, document);
  if (!above || !around || !tagAbove || tagAbove.range[1] !== lastCharacterOf(above) + 1) return false;
  if (!BLOCK_TAG_NAMES.has(tagAbove.name)) return false;
  const forgiven = around.name === 'div' ? 0 : (document.lineAt(around.open.range[1]).next?.indent ?? 0);
  return line.indent - forgiven >= 4;
}

/** Several engines want the body of a list item at a multiple of four, wherever its text starts. */
export function isOnTabStop(line: Line, document: Document): boolean {
  const before = document.getText([line.start, line.textStart]);
  return columnsOf(before.replace(/^.*> ?/, '')) % 4 === 0;
}

/** In the body of a list item, an admonition, a tab, a footnote or a definition. */
export function isInItem({ container }: Line): boolean {
  return container !== undefined && container.type !== 'blockquote';
}
