import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import type { Range } from '../position.js';
import { RARE_RAW_TEXT_TAG_NAMES, RAW_TEXT_TAG_NAMES } from './names.js';

/** Offsets count from the start of the lexed text. */
export interface LexedAttribute {
  nameRange: Range;
  valueRange: Range | undefined;
  end: number;
}

export type Lexeme =
  | { kind: 'open' | 'close'; range: Range; nameRange: Range; selfClosing: boolean; attributes: LexedAttribute[] }
  | { kind: 'comment'; range: Range };

const ignore = (): void => undefined;

export function holdsRawText(name: string): boolean {
  return RAW_TEXT_TAG_NAMES.has(name) || RARE_RAW_TEXT_TAG_NAMES.has(name);
}

/**
 * The tags and comments in a stretch of raw HTML, as a browser reads them. It stops after the opening tag of a
 * raw-text element, since that element may end in a later stretch.
 */
export function lexHtml(source: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let nameRange: Range = [0, 0];
  let attributes: LexedAttribute[] = [];

  const endOpeningTag = (last: number, selfClosing: boolean): void => {
    lexemes.push({ kind: 'open', range: [nameRange[0] - 1, last + 1], nameRange, selfClosing, attributes });
    if (holdsRawText(source.slice(...nameRange).toLowerCase())) tokenizer.pause();
  };
  const callbacks: TokenizerCallbacks = {
    onopentagname(start, end) {
      nameRange = [start, end];
      attributes = [];
    },
    onattribname(start, end) {
      attributes.push({ nameRange: [start, end], valueRange: undefined, end });
    },
    onattribdata(start, end) {
      const attribute = attributes.at(-1);
      if (attribute) attribute.valueRange = [start, end];
    },
    onattribend(quote) {
      const attribute = attributes.at(-1);
      if (attribute?.valueRange) attribute.end = attribute.valueRange[1] + (quote === QuoteType.Unquoted ? 0 : 1);
    },
    onopentagend: (last) => endOpeningTag(last, false),
    onselfclosingtag: (last) => endOpeningTag(last, true),
    onclosetag(start, end) {
      const last = source.indexOf('>', end);
      if (last < 0 || source[start - 1] !== '/') return;
      lexemes.push({
        kind: 'close',
        range: [start - 2, last + 1],
        nameRange: [start, end],
        selfClosing: false,
        attributes: [],
      });
    },
    oncomment(start, last) {
      // A browser also makes a comment of `</ 3>` and `<!x>`, which no author means as one.
      if (!source.startsWith('<!--', start - 4)) return;
      lexemes.push({ kind: 'comment', range: [start - 4, Math.min(last + 1, source.length)] });
    },
    // With this the tokenizer has no raw-text elements of its own.
    isInForeignContext: () => true,
    onattribentity: ignore,
    oncdata: ignore,
    ondeclaration: ignore,
    onend: ignore,
    onprocessinginstruction: ignore,
    ontext: ignore,
    ontextentity: ignore,
  };
  const tokenizer = new Tokenizer({ decodeEntities: false }, callbacks);
  tokenizer.write(source);
  tokenizer.end();
  return lexemes;
}
