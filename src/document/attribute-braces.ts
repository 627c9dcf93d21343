import type { ColonBlock } from './colon-blocks.js';
import type { Token } from './nodes.js';
import type { ParsedPage } from './parsed-page.js';
import { indexAt, itemAt, type Located, type Range, type Spanned } from './position.js';
import type { Line } from './scan/line.js';

/** Text in braces that the engine takes for attributes, whatever its author meant. */
export interface AttributeBraces extends Located {
  readonly type: 'attributeBraces';
  /** `.a` has the name `class`, and `#a` the name `id`. */
  readonly attributes: readonly { readonly name: string; readonly value: string | undefined }[];
  /** What gets them. */
  readonly host: Spanned & { readonly kind: 'heading' | 'paragraph' | 'cell' | 'span' | 'code' | 'container' };
}

interface ContainerPage extends ParsedPage {
  readonly colonBlocks: readonly ColonBlock[];
}

type Host = AttributeBraces['host'];

const BRACES = /\{[^{}\r\n]*\}(?!\})/g;
const ATTRIBUTE = /(?:[^\s"]|"[^"]*"?)+/g;
const SPAN_TOKENS = new Set(['codeText', 'emphasis', 'strong', 'strikethrough', 'link', 'image', 'autolink']);

export function findAttributeBraces(page: ContainerPage): AttributeBraces[] {
  const found: AttributeBraces[] = [];
  const { bracesAsAttributes: where } = page.dialect;
  for (const { index, 0: source } of where ? page.text.matchAll(BRACES) : []) {
    const range: Range = [index, index + source.length];
    const line = page.lineAt(index);
    const host = where === 'headings' ? headingThatEndsIn(range, line, page) : hostOf(range, line, page);
    if (!host) continue;
    const attributes = Array.from(source.slice(1, -1).matchAll(ATTRIBUTE), ([text]) => toAttribute(text));
    found.push({ type: 'attributeBraces', attributes, host, range, position: page.positionOf(range) });
  }
  return found;
}

/** pulldown-cmark cuts them off before it reads the heading, so a backslash before them changes nothing. */
function headingThatEndsIn(range: Range, line: Line, page: ParsedPage): Host | undefined {
  if (line.kind !== 'heading' || /[\\<>]/.test(page.getText(range)) || page.isMasked(range)) return undefined;
  return page.endsLine(range) && endsInlineText(range, line, page) ? { kind: 'heading', range: line.range } : undefined;
}

function hostOf(range: Range, line: Line, page: ContainerPage): Host | undefined {
  if (/^\{[.#]?\}$/.test(page.getText(range))) return undefined;
  if (line.kind === 'colonFence') {
    const block = page.colonBlocks[indexAt(page.colonBlocks, range[0])];
    const endsTitle = block?.open.line === line && block.open.rest.startsWith(' ') && page.endsLine(range);
    return endsTitle ? { kind: 'container', range: block.range } : undefined;
  }
  const { block } = line;
  if (block?.kind !== 'paragraph' && block?.kind !== 'heading' && block?.kind !== 'table') return undefined;
  const mayFollowSpan = '`*_~)]>'.includes(page.text[range[0] - 1] ?? ' ');
  if (!mayFollowSpan && !/^[ \t#]*(?:\||$)/.test(page.text.slice(range[1], line.end))) return undefined;

  // An escape, a reference or any markup between the braces splits the text, and so hides them from the plugin.
  const first = page.inlineTokenAt(range[0]);
  const siblings = siblingsOf(first, line, page);
  if (!first || !isPlainText(range, siblings)) return undefined;
  const before = itemAt(siblings, range[0] - 1);
  if (before && SPAN_TOKENS.has(before.type))
    return { kind: before.type === 'codeText' ? 'code' : 'span', range: before.range };
  if (!endsInlineText(range, line, page)) return undefined;
  if (block.kind !== 'table') return { kind: block.kind, range: [block.first.start, block.last.end] };
  const cellStart = Math.max(line.start, page.text.lastIndexOf('|', range[0]) + 1);
  return { kind: 'cell', range: [cellStart, range[1]] };
}

function siblingsOf(token: Token | undefined, line: Line, page: ParsedPage): readonly Token[] {
  const top = page.inlineTokensOf(line);
  return !token?.parent || itemAt(top, token.range[0]) === token ? top : token.parent.children;
}

function isPlainText([start, end]: Range, tokens: readonly Token[]): boolean {
  let token = itemAt(tokens, start);
  while (token?.type === 'data' && token.range[1] < end) token = itemAt(tokens, token.range[1]);
  return token?.type === 'data';
}

function endsInlineText([, end]: Range, line: Line, { text }: ParsedPage): boolean {
  const rest = text.slice(end, line.end);
  const { block } = line;
  if (block?.kind === 'table') return /^[ \t]*(?:\||$)/.test(rest);
  const isUnderlined = block?.kind === 'heading' && block.first !== block.last;
  if (line !== (isUnderlined ? block.last.previous : block?.last)) return false;
  return (block?.kind === 'heading' && !isUnderlined ? /^(?:[ \t]+#+)?[ \t]*$/ : /^[ \t]*$/).test(rest);
}

function toAttribute(text: string): AttributeBraces['attributes'][number] {
  if (text.startsWith('.')) return { name: 'class', value: text.slice(1) };
  if (text.startsWith('#')) return { name: 'id', value: text.slice(1) };
  const equals = text.indexOf('=');
  const name = (equals < 0 ? text : text.slice(0, equals)).replace(/[/>"']/g, '');
  return { name, value: equals < 0 ? undefined : text.slice(equals + 1).replaceAll('"', '') };
}
