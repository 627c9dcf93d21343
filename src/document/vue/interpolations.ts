import { decodeString } from 'micromark-util-decode-string';
import type { AttributeBraces } from '../attribute-braces.js';
import type { ColonBlock } from '../colon-blocks.js';
import type { Comment, HtmlElement, HtmlTag } from '../html/types.js';
import { withoutOverlaps } from '../masks.js';
import type { ParsedPage } from '../parsed-page.js';
import { itemAt, type Located, type Range, type Spanned } from '../position.js';
import { linesOf, type Line } from '../scan/line.js';
import { readVueExpression, type VueExpression } from './expression.js';

/** `{{ … }}` that Vue runs. It sees the HTML that Markdown made, so a code span or a backslash protects nothing. */
export interface Interpolation extends Located, VueExpression {
  readonly type: 'interpolation';
  /** The JavaScript as Vue gets it, without Markdown's escapes and prefixes. */
  readonly value: string;
  /** When false, no `}}` follows in the same span, cell or block, and the range holds the `{{` alone. */
  readonly terminated: boolean;
  /** The code span or the indented code that holds it. */
  readonly code: (Spanned & { readonly kind: 'span' | 'block' }) | undefined;
}

interface VuePage extends ParsedPage {
  readonly htmlTags: readonly HtmlTag[];
  readonly htmlElements: readonly HtmlElement[];
  readonly comments: readonly Comment[];
  readonly colonBlocks: readonly ColonBlock[];
  readonly attributeBraces: readonly AttributeBraces[];
}

const OPENING = /\{\\?\{/g;
const VUE_FENCE = /^[`~]+\s*[\w+#-]+-vue(?![\w-])/;
/** What these hold ends up in an attribute, or nowhere. */
const UNPRINTED_TOKENS = ['resource', 'image', 'definition'];

export function findInterpolations(page: VuePage): Interpolation[] {
  const found: Interpolation[] = [];
  let unread: readonly Spanned[] | undefined;
  let readUpTo = 0;
  const { vue } = page.dialect;
  for (const { index, 0: marks } of vue && vue.plainBraces !== 'everywhere' ? page.text.matchAll(OPENING) : []) {
    const line = page.lineAt(index);
    if (index < readUpTo || !reachesVue(line) || itemAt((unread ??= unreadRanges(page)), index + 1)) continue;
    if (page.inlineTokenAt(index, ...UNPRINTED_TOKENS)) continue;
    const token = page.inlineTokenAt(index, 'codeText', 'mathText');
    // "From ${{ low }} to ${{ high }}" parses as math too.
    if (token?.type === 'mathText' && page.text[index - 1] !== '$') continue;
    const code = token?.type === 'codeText' ? { kind: 'span' as const, range: token.range } : indentedCodeOf(line);
    const hasEscapes = !code && !line.isCode && line.block?.kind !== 'html';
    if ((marks !== '{{' && !hasEscapes) || (code && vue?.plainBraces)) continue;

    const start = index + marks.length;
    const limit = code?.range[1] ?? (line.kind === 'table' ? line.end : (line.block?.last.end ?? line.end));
    const closer = (hasEscapes ? /\\?\}\\?\}/ : /\}\}/).exec(page.text.slice(start, limit));
    const range: Range = [index, closer ? start + closer.index + closer[0].length : start];
    const source = closer ? sourceOf([start, start + closer.index], page) : '';
    const value = code || line.isCode ? source : decodeString(hasEscapes ? source : source.replaceAll('\\', '\\\\'));
    const place = { code, range, position: page.positionOf(range) };
    found.push({ type: 'interpolation', value, terminated: !!closer, ...readVueExpression(value, index), ...place });
    readUpTo = closer ? range[1] : limit;
  }
  return found;
}

function reachesVue(line: Line): boolean {
  const { kind, block } = line;
  if (kind === 'fencedCode') return line !== block?.first && VUE_FENCE.test(block?.first.content ?? '');
  return kind !== 'frontMatter' && kind !== 'math' && kind !== 'snippet';
}

function indentedCodeOf({ block }: Line): Interpolation['code'] {
  return block?.kind === 'indentedCode' ? { kind: 'block', range: [block.first.start, block.last.end] } : undefined;
}

/** Tags, comments, scripts, styles, and what `v-pre` protects. */
function unreadRanges(page: VuePage): Spanned[] {
  const hasPre = ({ attributes }: Pick<AttributeBraces, 'attributes'>): boolean =>
    attributes.some(({ name }) => name === 'v-pre');
  const all: Spanned[] = [
    ...page.htmlTags,
    ...page.comments,
    ...page.htmlElements.filter(({ name, open }) => name === 'script' || name === 'style' || hasPre(open)),
    ...page.colonBlocks.filter(({ name }) => name === 'v-pre'),
    ...page.attributeBraces.map((braces) => (hasPre(braces) ? braces.host : braces)),
  ];
  return withoutOverlaps(all.map(({ range }) => ({ range, role: 'text' })));
}

function sourceOf([start, end]: Range, page: VuePage): string {
  const [first, last] = [page.lineAt(start), page.lineAt(end)];
  const lines = linesOf({ first, last }).map((line) => {
    const text = page.text.slice(Math.max(start, line.textStart), Math.min(end, line.end));
    // A mask has hidden the line ending above, so the scan left the marks of a quote on this line.
    return line !== first && first.prefix.includes('>') ? text.replace(/^[> \t]+/, '') : text;
  });
  return first.kind === 'table' ? lines.join('\n').replaceAll('\\|', '|') : lines.join('\n');
}
