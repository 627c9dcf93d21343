import type { Range } from '../position.js';
import type { ShortcodeFaultKind, ShortcodeParameter, ShortcodeTag } from './types.js';

export type TagFields = Omit<ShortcodeTag, 'position'>;

export interface Rejection {
  readonly kind: ShortcodeFaultKind;
  readonly range: Range;
}

const SPACE = /[ \t\r\n]*/y;
const NAME = /[\p{L}\p{Nd}_][\p{L}\p{Nd}_/-]*/uy;
const INLINE_SUFFIX = /\.inline(?= )/y;
const BARE_WORD = /[\p{L}\p{Nd}_-][\p{L}\p{Nd}_.-]*/uy;
const EQUALS = /[ \t]*=[ \t\r\n]*/y;
const BARE_VALUE = /[^ \t\r\n]+/y;
const QUOTED = /"((?:\\"|[^"\r\n])*?)(?<!\\)"/y;
const ESCAPED_QUOTED = /\\"([^"\r\n]*?)\\?"/y;
const RAW = /`([^`]*)`/y;

/** Reads the tag that starts at `start` as Hugo's lexer does, or says where and why Hugo gives up. */
export function readShortcodeTag(text: string, start: number): TagFields | Rejection {
  return new TagReader(text, start).read();
}

class TagReader {
  readonly #text: string;
  readonly #start: number;
  readonly #form: '<' | '%';
  readonly #closer: string;
  #at: number;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#start = start;
    this.#form = text[start + 2] === '<' ? '<' : '%';
    this.#closer = this.#form === '<' ? '>}}' : '%}}';
    this.#at = start + 3;
  }

  read(): TagFields | Rejection {
    const closing = this.#takeSlash();
    const nameStart = this.#at;
    if (this.#take(NAME)) this.#take(INLINE_SUFFIX);
    const nameRange: Range = [nameStart, this.#at];
    const name = this.#text.slice(...nameRange);
    if (name !== '' && this.#text[this.#at] === '.') return this.#reject('period-in-name');
    if (name === '' && !this.#sees(this.#closer)) return this.#rejectUnexpected();
    if (name === '' && !closing) return { kind: 'missing-name', range: [this.#start, this.#at + 3] };

    const parameters: ShortcodeParameter[] = [];
    let selfClosing = this.#takeSlash();
    while (!this.#sees(this.#closer)) {
      const parameter = selfClosing ? this.#rejectUnexpected() : this.#readParameter();
      if ('kind' in parameter) return parameter;
      if (closing) return { kind: 'parameter-in-closing-tag', range: parameter.range };
      const first = parameters[0] ?? parameter;
      if ((first.name === undefined) !== (parameter.name === undefined)) {
        return { kind: 'mixed-parameters', range: parameter.range };
      }
      parameters.push(parameter);
      selfClosing = this.#takeSlash();
    }
    return { name, nameRange, form: this.#form, closing, selfClosing, parameters, range: [this.#start, this.#at + 3] };
  }

  #readParameter(): ShortcodeParameter | Rejection {
    const start = this.#at;
    const word = this.#take(BARE_WORD)?.[0];
    if (word === undefined) return this.#readString(undefined, start) ?? this.#rejectUnexpected();
    if (!this.#take(EQUALS)) {
      return {
        name: undefined,
        value: word,
        quote: undefined,
        range: [start, this.#at],
        valueRange: [start, this.#at],
      };
    }
    return this.#readString(word, start) ?? this.#readBareValue(word, start);
  }

  #readBareValue(name: string, start: number): ShortcodeParameter | Rejection {
    const valueStart = this.#at;
    const value = this.#take(BARE_VALUE)?.[0] ?? '';
    const valueRange: Range = [valueStart, this.#at];
    // {{< x a=b>}}: a bare value runs to the next white space, and takes the delimiter with it.
    if (value === '' || value.includes(this.#closer)) return { kind: 'unterminated-tag', range: valueRange };
    return { name, value, quote: undefined, range: [start, this.#at], valueRange };
  }

  #readString(name: string | undefined, start: number): ShortcodeParameter | Rejection | undefined {
    const opener = ['"', '`', '\\"'].find((candidate) => this.#sees(candidate));
    if (opener === undefined) return undefined;
    const valueStart = this.#at + opener.length;
    const source = this.#take(opener === '`' ? RAW : opener === '"' ? QUOTED : ESCAPED_QUOTED)?.[1];
    if (source === undefined) return this.#reject('unterminated-string');
    const valueRange: Range = [valueStart, valueStart + source.length];
    if (opener === '`') return { name, value: source, quote: '`', range: [start, this.#at], valueRange };

    const badEscape = source.indexOf('\\`');
    if (badEscape >= 0) return { kind: 'bad-escape', range: [valueStart + badEscape, valueStart + badEscape + 2] };
    const value = source.includes('\\"') ? source.replaceAll('\\', '') : source;
    return { name, value, quote: '"', range: [start, this.#at], valueRange };
  }

  #takeSlash(): boolean {
    this.#take(SPACE);
    if (!this.#sees('/')) return false;
    this.#at++;
    this.#take(SPACE);
    return true;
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
    const width = (this.#text.codePointAt(this.#at) ?? 0) > 0xffff ? 2 : 1;
    return { kind, range: [this.#at, this.#at + width] };
  }
}
