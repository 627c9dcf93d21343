import { BLOCK_TAG_NAMES, linesOf } from '../../../src/rule-api.js';
import type { Document, FixFunction, HtmlAttribute, HtmlElement, HtmlTag, Line } from '../../../src/rule-api.js';
import { containerAround } from '../../shared/lines.js';
import type { Finding } from './messages.js';

/** Elements whose content may be paragraphs. */
const WRAPPERS = new Set(['article', 'aside', 'blockquote', 'center', 'details', 'div', 'figure', 'section']);

/**
 * Python-Markdown looks for HTML blocks before it takes the indent off a body, so it finds none there. Each tag is
 * inline text, and loses its `<p>` only when it is a paragraph of its own.
 */
export function checkHtmlInBody(element: HtmlElement, document: Document, keepsAttribute = true): Finding | undefined {
  const { name, open, close, parent } = element;
  if (!close || open.inline || !BLOCK_TAG_NAMES.has(name)) return undefined;
  const first = document.lineAt(open.range[0]);
  const body = containerAround(first, 'admonition');
  if (!body || (parent && parent.range[0] > body.start && !standsApart(parent.open, document))) return undefined;
  if (standsApart(open, document) && standsApart(close, document)) return undefined;

  const lines = linesOf({ first, last: document.lineAt(close.range[0]) });
  const mode = open.attributes.find((attribute) => attribute.name === 'markdown');
  const holdsBlocks = element.children.some((child) => BLOCK_TAG_NAMES.has(child.name));
  const crossesParagraphs = !holdsBlocks && lines.some((line) => line.blank);
  if (!mode && !crossesParagraphs) return undefined;

  const isFlush = lines.every(
    (line) => line.blank || (line.indent === first.indent && containerAround(line, 'admonition') === body),
  );
  const canPart = WRAPPERS.has(name) && !holdsBlocks && isFlush && mode?.value !== 'span' && first.indent === 0;
  return {
    range: open.range,
    messageId: 'htmlInBody',
    data: { name, noun: document.text[body.start] === '=' ? 'a tab' : 'an admonition' },
    fix:
      canPart && fillsLine(open, document) && fillsLine(close, document)
        ? setApart([open, close], keepsAttribute ? undefined : mode, document)
        : undefined,
  };
}

function fillsLine(tag: HtmlTag, document: Document): boolean {
  return (
    document.lineAt(tag.range[0]).textStart === tag.range[0] &&
    lastLineOf(tag, document).text.trimEnd().length === tag.position.end.column - 1
  );
}

const lastLineOf = (tag: HtmlTag, document: Document): Line => document.lineAt(tag.range[1] - 1);

/** The lines that would share a paragraph with the tag. Each stands for the gap above it. */
function missingGaps(tag: HtmlTag, document: Document): Line[] {
  const first = document.lineAt(tag.range[0]);
  const { next } = lastLineOf(tag, document);
  const isText = (line: Line | undefined): line is Line =>
    line !== undefined &&
    !line.blank &&
    line.kind !== 'marker' &&
    line.kind !== 'heading' &&
    containerAround(line, 'admonition') === containerAround(first, 'admonition');
  return [...(isText(first.previous) ? [first] : []), ...(isText(next) ? [next] : [])];
}

function standsApart(tag: HtmlTag, document: Document): boolean {
  return fillsLine(tag, document) && missingGaps(tag, document).length === 0;
}

function setApart(tags: readonly HtmlTag[], dropped: HtmlAttribute | undefined, document: Document): FixFunction {
  const gaps = new Set(tags.flatMap((tag) => missingGaps(tag, document)));
  const removed = dropped && document.text[dropped.range[0] - 1] === ' ' ? [dropped.range] : [];
  return (fixer) => [
    ...[...gaps].map((line) => fixer.insertBlankLineBefore(line)),
    ...removed.map(([start, end]) => fixer.removeRange([start - 1, end])),
  ];
}
