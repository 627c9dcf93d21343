import { guessCodeSpans, itemAt } from '../../../src/rule-api.js';
import type { Block, Document, Line, Range, Spanned } from '../../../src/rule-api.js';

/** A stretch of the page in which an author may expect a tag to be left alone. */
export interface Place {
  /** `body` is that of a paired tag, which holds code somewhere but is hidden from the parser. */
  readonly kind: 'block' | 'span' | 'comment' | 'body';
  readonly range: Range;
  /** In lower case. Empty when the code names none. */
  readonly language: string;
}

/** Makes the look-up of the place around a tag. Tags in one place get the same object. */
export function placeFinder(document: Document): (tag: Spanned) => Place | undefined {
  const places = new Map<number, Place | undefined>();
  const once = (start: number, make: () => Place | undefined): Place | undefined => {
    if (!places.has(start)) places.set(start, make());
    return places.get(start);
  };
  // Cheap guesses, so that only a suspect is parsed.
  const maybeComments = [...document.masked.matchAll(/<!--[^]*?(?:-->|$)|\]: *(?:#|<>).*/g)].map(
    ({ index, 0: { length } }): Spanned => ({ range: [index, index + length] }),
  );
  const maybeSpans = new Map<Block, Spanned[]>();

  function inCodeBlock(line: Line, offset: number): Place | undefined {
    const { block } = line;
    if (!block?.first.isCode || (block.kind === 'fencedCode' && line === block.first)) return undefined;
    // Pretty-printed HTML is code by accident, if at all.
    if (block.kind === 'indentedCode' && document.elementAt(offset)) return undefined;
    return once(block.first.start, () => ({
      kind: 'block',
      range: [block.first.start, block.last.end],
      language: block.kind === 'fencedCode' ? languageIn(block.first.content.replace(/^\{%.*?%\}/, '')) : '',
    }));
  }

  function inSpan({ block }: Line, offset: number): Place | undefined {
    if (!block || block.kind === 'html' || block.first.isCode) return undefined;
    const guesses = maybeSpans.get(block) ?? guessSpans(document.masked, [block.first.start, block.last.end]);
    maybeSpans.set(block, guesses);
    const span = itemAt(guesses, offset) ? document.inlineTokenAt(offset, 'codeText', 'mathText') : undefined;
    // "From ${{ low }} to ${{ high }}" parses as math too.
    if (!span || (span.type === 'mathText' && !document.text.startsWith('$$', span.range[0]))) return undefined;
    return once(span.range[0], () => ({ kind: 'span', range: span.range, language: '' }));
  }

  function inComment(offset: number): Place | undefined {
    const comment = itemAt(maybeComments, offset) ? itemAt(document.comments, offset) : undefined;
    if (!comment?.closed) return undefined;
    return once(comment.range[0], () => ({ kind: 'comment', range: comment.range, language: '' }));
  }

  // Hugo's calls go into <pre> for the sake of their markup, so this is for the other languages alone.
  const hasCodeElements = document.templateTags.length > 0 && /<(?:code|pre)\b/i.test(document.masked);
  function inCodeElement(offset: number): Place | undefined {
    const element = hasCodeElements ? document.elementAt(offset) : undefined;
    if ((element?.name !== 'code' && element?.name !== 'pre') || offset < element.open.range[1]) return undefined;
    return once(element.open.range[1], () => ({ kind: 'block', range: element.range, language: '' }));
  }

  function inHiddenBody([start, end]: Range): Place | undefined {
    return once(start + 1, () => {
      const source = document.getText([start, end]);
      const [opening, name] = /^\{[{%][<%-]?\s*([\w-]+)/.exec(source) ?? [''];
      if (name === 'highlight') {
        return { kind: 'block', range: [start, end], language: languageIn(source.slice(opening.length)) };
      }
      const holdsCode = name !== 'comment' && source.startsWith('{%') && /`|~~~|\{%-?\s*highlight/.test(source);
      return holdsCode ? { kind: 'body', range: [start, end], language: '' } : undefined;
    });
  }

  return ({ range: [start, end] }) => {
    const mask = itemAt(document.masks, start)?.range;
    const offset = mask?.[0] ?? start;
    const line = document.lineAt(offset);
    const place = inCodeBlock(line, offset) ?? inSpan(line, offset) ?? inComment(offset) ?? inCodeElement(offset);
    return place ?? (mask && mask[0] < start && end < mask[1] ? inHiddenBody(mask) : undefined);
  };
}

function guessSpans(masked: string, range: Range): Spanned[] {
  return (masked.slice(...range).includes('$$') ? [range] : guessCodeSpans(masked, range)).map((range) => ({ range }));
}

function languageIn(info: string): string {
  return /^[`~\s"{.]*([\w+#-]*)/.exec(info)?.[1]?.toLowerCase() ?? '';
}

/** Whether the tag is all that a code span holds, as when a sentence names it. */
export function fillsSpan({ range: [start, end] }: Spanned, place: Place, document: Document): boolean {
  const { text } = document;
  return (
    place.kind === 'span' &&
    /` ?$/.test(text.slice(Math.max(0, start - 2), start)) &&
    /^ ?`/.test(text.slice(end, end + 2))
  );
}
