import { forwardSearch } from '../forward-search.js';
import { itemAt, itemsIn, type Range } from '../position.js';
import type { ScannedPage } from '../scanned-page.js';
import { mayBeIndentedHtml, type CodeInHtml } from './code-in-html.js';
import { holdsRawText, lexHtml, type Lexeme } from './lex.js';
import { BLOCK_TAG_NAMES, RAW_TEXT_TAG_NAMES, VOID_TAG_NAMES } from './names.js';
import type { Comment, HtmlTag, RawHtml } from './types.js';

export type UnpairedTag = { -readonly [Key in keyof HtmlTag]: HtmlTag[Key] };

interface HtmlPage extends ScannedPage {
  readonly rawHtml: readonly RawHtml[];
  readonly codeInHtml: readonly CodeInHtml[];
  parsesBlockHtmlAt(offset: number): boolean | undefined;
}

interface Stretch extends RawHtml {
  readonly isCode?: boolean;
  /** It is HTML only on an engine that keeps the element around it raw. */
  readonly followsText?: boolean;
}

export interface TagsAndComments {
  readonly tags: UnpairedTag[];
  readonly comments: Comment[];
}

/**
 * Reads the tags and comments that the author meant as HTML. That leaves out samples in swallowed Markdown code, and
 * takes in the tags of an element that its indent turned into code. A comment or a script may run on past its block.
 */
export function readTags(document: HtmlPage): TagsAndComments {
  const reader = new TagReader(document);
  if (document.rawHtml.length === 0) return reader;
  const indented = document.blocks.flatMap((block): Stretch | [] => {
    const { kind, first, last } = block;
    if (kind !== 'indentedCode') return [];
    const followsText = !mayBeIndentedHtml(block);
    if (followsText && !(document.dialect.fencesOutlastHtml && first.content.startsWith('<'))) return [];
    return { range: [first.textStart, last.end], inline: false, isCode: true, followsText };
  });
  const stretches: Stretch[] = [...document.rawHtml, ...indented];
  for (const stretch of stretches.sort((a, b) => a.range[0] - b.range[0])) reader.read(stretch);
  return reader;
}

class TagReader implements TagsAndComments {
  readonly tags: UnpairedTag[] = [];
  readonly comments: Comment[] = [];
  readonly #document: HtmlPage;
  readonly #findCommentEnd: (from: number) => number;
  readonly #neverClosed = new Set<string>();
  #readUpTo = 0;
  /** A rough count of the block elements that are open. */
  #openBlocks = 0;
  /** One of those asks for Markdown, in which an indent does make code. */
  #holdsMarkdown = false;

  constructor(document: HtmlPage) {
    this.#document = document;
    this.#findCommentEnd = forwardSearch(document.masked, '-->');
  }

  read({ range, inline, isCode, followsText }: Stretch): void {
    if (followsText && (this.#holdsMarkdown || this.#document.parsesBlockHtmlAt(range[0]))) return;
    if (range[1] <= this.#readUpTo || (isCode && this.#openBlocks === 0)) return;
    const source = this.#withoutSamples(this.#withoutPrefixes(range), range);
    while (this.#readUpTo < range[1]) {
      const base = Math.max(range[0], this.#readUpTo);
      this.#readUpTo = range[1];
      for (const lexeme of lexHtml(source.slice(base - range[0]))) {
        if (lexeme.kind !== 'comment') this.#addTag(lexeme, base, inline);
        else if (!isCode) this.#addComment(shift(lexeme.range, base), inline);
      }
    }
  }

  #withoutSamples(source: string, [start, end]: Range): string {
    let result = '';
    for (const { range } of itemsIn(this.#document.codeInHtml, [start, end])) {
      const [from, to] = [Math.max(0, range[0] - start), range[1] - start];
      result += source.slice(result.length, from) + source.slice(from, to).replaceAll('<', 'x');
    }
    return result + source.slice(result.length);
  }

  /** A quote's `>` must not end a tag that spans lines. */
  #withoutPrefixes([start, end]: Range): string {
    const { masked } = this.#document;
    const first = this.#document.lineAt(start);
    if (end <= first.end || !first.prefix.includes('>')) return masked.slice(start, end);
    let source = '';
    let done = start;
    for (let line = first.next; line && line.start < end; line = line.next) {
      source += masked.slice(done, line.start) + ' '.repeat(line.contentStart - line.start);
      done = line.contentStart;
    }
    return source + masked.slice(done, end);
  }

  #addComment([start, lexedEnd]: Range, inline: boolean): void {
    const { text, masked } = this.#document;
    const endsHere = /--!?>$/.exec(masked.slice(Math.max(start + 2, lexedEnd - 4), lexedEnd))?.[0];
    const closer = endsHere ? lexedEnd - endsHere.length : this.#findCommentEnd(lexedEnd);
    const range: Range = [start, endsHere || closer < 0 ? lexedEnd : closer + 3];
    const valueRange: Range = [start + 4, Math.max(start + 4, closer < 0 ? lexedEnd : closer)];
    this.#readUpTo = Math.max(this.#readUpTo, range[1]);
    this.comments.push({
      type: 'comment',
      form: 'html',
      value: text.slice(...valueRange),
      valueRange,
      closed: closer >= 0,
      inline,
      label: undefined,
      range,
      position: this.#document.positionOf(range),
    });
  }

  #addTag(lexeme: Exclude<Lexeme, { kind: 'comment' }>, base: number, inline: boolean): void {
    const document = this.#document;
    const range = shift(lexeme.range, base);
    const nameRange = shift(lexeme.nameRange, base);
    const name = document.masked.slice(...nameRange).toLowerCase();
    const component = document.dialect.vue !== undefined && /[A-Z]/.test(document.masked.charAt(nameRange[0]));
    if (lexeme.kind === 'open' && holdsRawText(name)) {
      this.#readUpTo = (lexeme.selfClosing || component ? undefined : this.#findClosingTag(name, range[1])) ?? range[1];
    }
    // <h{{ level }}>: the name cannot be known.
    if (document.isMasked(nameRange)) return;
    // <https://example.com> and <me@example.com> were meant as autolinks.
    if (name.includes('@') || (name.endsWith(':') && document.masked.startsWith('//', nameRange[1]))) return;
    const isContainer = BLOCK_TAG_NAMES.has(name) ? !VOID_TAG_NAMES.has(name) && name !== 'p' : name === 'svg';
    if (isContainer && !inline && !lexeme.selfClosing) {
      this.#openBlocks = Math.max(0, this.#openBlocks + (lexeme.kind === 'open' ? 1 : -1));
    }
    const attributes = lexeme.attributes.map((attribute) => {
      const valueRange = attribute.valueRange && shift(attribute.valueRange, base);
      return {
        name: document.getText(shift(attribute.nameRange, base)).toLowerCase(),
        value: valueRange && document.getText(valueRange),
        range: shift([attribute.nameRange[0], attribute.end], base),
        valueRange,
      };
    });
    this.#holdsMarkdown =
      this.#openBlocks > 0 && (this.#holdsMarkdown || attributes.some(({ name }) => name === 'markdown'));
    this.tags.push({
      type: 'htmlTag',
      name,
      nameRange,
      closing: lexeme.kind === 'close',
      selfClosing: lexeme.selfClosing,
      attributes,
      inline,
      element: undefined,
      inAlternativeBranch: false,
      component,
      range,
      position: document.positionOf(range),
    });
  }

  #findClosingTag(name: string, from: number): number | undefined {
    if (this.#neverClosed.has(name)) return undefined;
    const { masked, rawHtml } = this.#document;
    const closingTag = new RegExp(`<${RAW_TEXT_TAG_NAMES.has(name) ? '/' : '/?'}${name}[\\s>]`, 'gi');
    closingTag.lastIndex = from;
    for (let match = closingTag.exec(masked); match; match = closingTag.exec(masked)) {
      const { block } = this.#document.lineAt(match.index);
      if (itemAt(rawHtml, match.index) ?? (block && mayBeIndentedHtml(block)))
        return match[0].startsWith('</') ? match.index : undefined;
    }
    this.#neverClosed.add(name);
    return undefined;
  }
}

function shift([start, end]: Range, base: number): Range {
  return [start + base, end + base];
}
