import { decodeString } from 'micromark-util-decode-string';
import { idIn, isAttributeList } from '../attribute-lists.js';
import type { Document } from '../document.js';
import type { Token } from '../nodes.js';
import { itemsIn, type Range } from '../position.js';
import { linesOf, type Block, type Line } from '../scan/line.js';
import { IdCounter, SLUGGERS, type SlugName } from './slugs.js';
import type { AnchorStyle } from './style.js';

/** A heading or a definition term. */
export interface Heading {
  readonly line: Line;
  /** The text, without the markers and the attribute list. */
  readonly range: Range;
  readonly source: string;
  readonly explicitId: string | undefined;
}

/** Without these, the source differs from the text only in punctuation, which every slug drops. */
export const NEEDS_PARSE = /[[<&\\\r\n]|``|` \S+ `|(?<![a-z\d])_|_(?![a-z\d])/i;
const ID_IN_COMMENT = /(?:\{\s*\/\*|<!--)\s*#([^\s*]{1,200}?)(?:\s[^*<>]*)?(?:\*\/\s*\}|-->)\s*$/;
const TEXT_DIRECTIVE = /(?<![:\\]):[a-z](?:[\w-]*[a-z\d])?(?![\w:-])/gi;
const VERBATIM_TOKENS = new Set(['data', 'codeTextData', 'mathTextData', 'characterEscapeValue', 'space']);
const UNSEEN_TOKENS = new Set(['htmlText', 'resource', 'reference', 'gfmFootnoteCall']);

/** The headings in source order, and the terms too if they get IDs. This needs no parse. */
export function findHeadings(document: Document, style: AnchorStyle): Heading[] {
  const headings: Heading[] = [];
  const { blocks } = document;
  blocks.forEach((block, index) => {
    if (block.kind === 'heading') {
      headings.push(headingAt(block.first, textRangeOf(block, document.masked), document, style));
    } else if (style.terms && block.kind === 'paragraph' && opensDefinition(blocks[index + 1])) {
      for (const line of linesOf(block)) headings.push(headingAt(line, [line.textStart, line.end], document, style));
    }
  });
  return headings;
}

export function opensDefinition(block: Block | undefined): boolean {
  return block !== undefined && /:[ \t]+$/.test(block.first.text.slice(0, block.first.textStart - block.first.start));
}

function textRangeOf({ first, last }: Block, masked: string): Range {
  const opening = /^#{1,6}(?:[ \t]+|$)/.exec(masked.slice(first.textStart, first.end))?.[0];
  if (opening === undefined) return [first.textStart, last.previous?.end ?? last.end];
  return [first.textStart + opening.length, last.end];
}

function headingAt(line: Line, [start, end]: Range, { masked, text }: Document, style: AnchorStyle): Heading {
  const comment = style.idsInComments ? ID_IN_COMMENT.exec(text.slice(start, end)) : null;
  if (comment) {
    const source = masked.slice(start, start + comment.index).trimEnd();
    return { line, range: [start, start + source.length], source, explicitId: comment[1] };
  }
  let source = withoutClosingHashes(masked.slice(start, end).trimEnd());
  let explicitId: string | undefined;
  if (style.attributes && source.endsWith('}')) {
    const list = source.slice(source.lastIndexOf('{'));
    if (isAttributeList(list)) {
      explicitId = idIn(list);
      source = withoutClosingHashes(source.slice(0, -list.length).trimEnd());
    }
  }
  return { line, range: [start, start + source.length], source, explicitId };
}

function withoutClosingHashes(source: string): string {
  return source.endsWith('#') ? source.replace(/(?:^|[ \t])#+$/, '').trimEnd() : source;
}

/** What the reader sees of a heading, give or take punctuation. */
export function textOf(heading: Heading, document: Document, withAltText = false): string {
  if (!NEEDS_PARSE.test(heading.source)) return heading.source;
  const [, end] = heading.range;
  const read = ({ type, range, children }: Token): string => {
    if (UNSEEN_TOKENS.has(type) || (type === 'image' && !withAltText) || range[0] >= end) return '';
    const source = document.masked.slice(range[0], Math.min(range[1], end));
    if (VERBATIM_TOKENS.has(type) || type.startsWith('autolink') || type === 'literalAutolink') return source;
    if (type === 'characterReference') return decodeString(source);
    return type === 'lineEnding' ? ' ' : children.map(read).join('');
  };
  return itemsIn(document.inlineTokensOf(heading.line), heading.range).map(read).join('');
}

/** Where `:name` is a directive, it is no part of the ID, though it may be printed: `## Run build:prod`. */
export function withoutDirectives(text: string, { source }: Heading, { dialect }: Document): string {
  if (!dialect.containers?.dropsTextDirectives || dialect.mdx?.directives === false) return text;
  const directives = source.replace(/`[^`]*`|\]\([^()]*\)|<[^<>]*>/g, ' ').match(TEXT_DIRECTIVE) ?? [];
  return directives.reduce((rest, directive) => rest.replace(directive, ''), text);
}

/** The ID of each heading, given how to read its text. */
export function idsOf(
  headings: readonly Heading[],
  slug: SlugName,
  style: AnchorStyle,
  read: (heading: Heading) => string,
): string[] {
  const counter = new IdCounter(style.counter);
  return headings.flatMap((heading) => {
    const { explicitId, line } = heading;
    const id =
      explicitId === undefined
        ? counter.next(SLUGGERS[slug](read(heading), style.separator))
        : counter.reserve(explicitId);
    return style.titleLacksId && line.content.startsWith('# ') ? [] : id;
  });
}
