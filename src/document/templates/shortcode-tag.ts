import type { Range } from '../position.js';
import type { ShortcodeFaultKind, ShortcodeParameter, ShortcodeTag } from './types.js';

export type TagFields = Omit<ShortcodeTag, 'position'>;

export interface Rejection {
  readonly kind: ShortcodeFaultKind;
  readonly range: Range;
}

type Value = Pick<ShortcodeParameter, 'value' | 'quote' | 'valueRange'>;

/** Hugo also skips a backslash, unless it escapes a quote. */
const GAP = /(?:[ \t\r\n]|\\(?!["`]))*/y;
const BLANKS = /[ \t\r\n]*/y;
const WHITE_SPACE = /\p{White_Space}*/uy;
const NAME = /[\p{L}\p{Nd}_][\p{L}\p{Nd}_/-]*/uy;
const INLINE_SUFFIX = /\.inline(?= )/y;
const BARE_WORD = /[\p{L}\p{Nd}_-][\p{L}\p{Nd}_.-]*/uy;
const BARE_VALUE = /\P{White_Space}+/uy;
const QUOTED = /"([^\n]*?)(?<!\\)"/y;
const ESCAPED_QUOTED = /\\[^"\n]*"([^"\n]*?)\\?"/y;
const RAW = /`([^`]*)`/y;

/** Reads the tag that starts at `start` as Hugo's lexer does, or says where and why Hugo gives up. */
export function readShortcodeTag(text: string, start: number): TagFields | Rejection {
  return new TagReader(text, start).read();
}

/** The name and kind of a tag, which can be read even when the rest is broken. */
export function readShortcodeHead(
  text: string,
  start: number,
): Pick<TagFields, 'name' | 'nameRange' | 'form' | 'closing'> {
  return new TagReader(text, start).readHead();
}

class TagReader {
  readonly #text: string;
  readonly #start: number;
  readonly #form: '<' | '%';
  readonly #closer: string;
  readonly #parameters: ShortcodeParameter[] = [];
  /** Whether the first parameter touches its `=`. Hugo's lexer takes any other for a positional one. */
  #isTight: boolean | undefined;
  /** `{{< x a=b>}}`: a bare value runs to the next white space, and takes the delimiter with it. */
  #swallowed: Rejection | undefined;
  #at: number;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#start = start;
    this.#form = text[start + 2] === '<' ? '<' : '%';
    this.#closer = this.#form === '<' ? '>}}' : '%}}';
    this.#at = start + 3;
  }

  readHead(): ReturnType<typeof readShortcodeHead> {
    const closing = this.#takeSlashes();
    const nameStart = this.#at;
    if (this.#take(NAME)) this.#take(INLINE_SUFFIX);
    return { name: this.#text.slice(nameStart, this.#at), nameRange: [nameStart, this.#at], form: this.#form, closing };
  }

  read(): TagFields | Rejection {
    const head = this.readHead();
    if (head.name !== '' && this.#sees('.')) return this.#reject('period-in-name');
    if (head.name === '' && !this.#sees(this.#closer)) return this.#rejectUnexpected();
    if (head.name === '' && !head.closing) return { kind: 'missing-name', range: [this.#start, this.#at + 3] };

    const rest = head.closing ? this.#readEndOfClosingTag() : this.#readParameters();
    if ('kind' in rest) return this.#swallowed ?? rest;
    return { parameters: this.#parameters, range: [this.#start, this.#at + 3], ...head, ...rest };
  }

  #readEndOfClosingTag(): { selfClosing: false } | Rejection {
    this.#take(BLANKS);
    if (this.#sees(this.#closer)) return { selfClosing: false };
    const next = this.#text[this.#at] ?? '>';
    return '>%}'.includes(next) ? this.#rejectUnexpected() : this.#reject('text-in-closing-tag');
  }

  #readParameters(): { selfClosing: boolean } | Rejection {
    for (;;) {
      this.#take(GAP);
      const slash = this.#here();
      const selfClosing = this.#takeSlashes();
      if (this.#sees(this.#closer)) return { selfClosing };
      if (selfClosing && !this.#sees('>}}') && !this.#sees('%}}'))
        return { kind: 'unexpected-character', range: slash };
      const rejection = this.#sees('=') ? this.#skipStrayValue() : this.#readParameter();
      if (rejection) return rejection;
    }
  }

  /** Hugo drops a value that has no name before it. */
  #skipStrayValue(): Rejection | undefined {
    const value = this.#readValue();
    return 'kind' in value ? value : undefined;
  }

  #readParameter(): Rejection | undefined {
    const start = this.#at;
    const first = this.#readString() ?? this.#readBare(BARE_WORD) ?? this.#rejectUnexpected();
    if ('kind' in first) return first;
    const end = this.#at;
    const isTight = first.quote === undefined && this.#sees('=');
    this.#take(GAP);
    const isNamed = this.#sees('=');
    const value = isNamed ? this.#readValue() : first;
    if ('kind' in value) return value;

    const range: Range = [start, isNamed ? this.#at : end];
    const [leading] = this.#parameters;
    if (leading && (leading.name !== undefined) !== isNamed) return { kind: 'mixed-parameters', range };
    if ((this.#isTight ??= isTight) !== isTight) return { kind: 'space-before-equals', range };
    this.#parameters.push({ name: isNamed ? first.value : undefined, ...value, range });
    return undefined;
  }

  /** From the `=` on. */
  #readValue(): Value | Rejection {
    this.#at++;
    this.#take(WHITE_SPACE);
    const value = this.#readString() ?? this.#readBare(BARE_VALUE) ?? this.#rejectUnexpected();
    const closerAt = 'kind' in value || value.quote ? -1 : value.value.search(/[>%]\}\}/);
    if (closerAt >= 0 && 'value' in value) {
      const at = value.valueRange[0] + closerAt;
      this.#swallowed ??= { kind: closerAt === 0 ? 'missing-value' : 'swallowed-delimiter', range: [at, at + 3] };
    }
    return value;
  }

  #readBare(pattern: RegExp): Value | undefined {
    const start = this.#at;
    const value = this.#take(pattern)?.[0];
    return value === undefined ? undefined : { value, quote: undefined, valueRange: [start, this.#at] };
  }

  #readString(): Value | Rejection | undefined {
    if (this.#sees('\\`')) return { kind: 'bad-escape', range: [this.#at, this.#at + 2] };
    const opener = this.#text[this.#at];
    const pattern = opener === '`' ? RAW : opener === '"' ? QUOTED : opener === '\\' ? ESCAPED_QUOTED : undefined;
    if (!pattern) return undefined;
    const start = this.#text.indexOf(opener === '`' ? '`' : '"', this.#at) + 1;
    const source = this.#take(pattern)?.[1];
    if (source === undefined) return this.#reject('unterminated-string');
    const valueRange: Range = [start, start + source.length];
    if (opener === '`') return { value: source, quote: '`', valueRange };

    const badEscape = source.indexOf('\\`');
    if (badEscape >= 0) return { kind: 'bad-escape', range: [start + badEscape, start + badEscape + 2] };
    return { value: source.includes('\\"') ? source.replaceAll('\\', '') : source, quote: '"', valueRange };
  }

  #takeSlashes(): boolean {
    let count = 0;
    for (this.#take(GAP); this.#sees('/'); this.#take(GAP)) {
      this.#at++;
      count++;
    }
    return count > 0;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #sees(expected: string): boolean {
    return this.#text.startsWith(expected, this.#at);
  }

  #rejectUnexpected(): Rejection {
    if (this.#at >= this.#text.length) return { kind: 'unterminated-tag', range: [this.#start, this.#start + 3] };
    if (this.#sees('>}}') || this.#sees('%}}')) return { kind: 'mixed-delimiters', range: [this.#at, this.#at + 3] };
    return this.#reject('unexpected-character');
  }

  #reject(kind: ShortcodeFaultKind): Rejection {
    return { kind, range: this.#here() };
  }

  #here(): Range {
    const width = (this.#text.codePointAt(this.#at) ?? 0) > 0xffff ? 2 : 1;
    return [this.#at, this.#at + width];
  }
}
