import { VERBATIM_TAG_NAMES, itemAt, type Document, type Range } from '../../src/rule-api.js';
import { standsAlone } from './surroundings.js';

/** A comment in prose that the parser did not take for one. */
export interface MistypedComment {
  readonly range: Range;
  readonly opener: Range;
  /** Undefined when nothing in its block looks like its end. */
  readonly closer: Range | undefined;
  /** It could be an arrow in a sentence. */
  readonly isDoubtful: boolean;
}

/** `<!--`, and what typing or a word processor makes of it. */
const OPENER = /<!(?:[-–—]+| --)|<--+(?=\s)/g;
export const CLOSER = /(?:--+!?|[-–—]*[–—]-*|(?<=\s)-)>|-- >/g;

export function findMistypedComments(document: Document): MistypedComment[] {
  const { masked } = document;
  const found: MistypedComment[] = [];
  let done = 0;
  for (const { index: start, 0: opening } of masked.matchAll(OPENER)) {
    const { block } = document.lineAt(start);
    if (start < done || !block || !isShownAsText(start, document)) continue;
    const opener: Range = [start, start + opening.length];
    const end = block.kind === 'table' ? document.lineAt(start).end : block.last.end;
    const closing = new RegExp(CLOSER.source).exec(masked.slice(opener[1], end));
    const closer: Range | undefined = closing
      ? [opener[1] + closing.index, opener[1] + closing.index + closing[0].length]
      : undefined;
    const range: Range = [start, closer?.[1] ?? opener[1]];
    done = closer?.[1] ?? end;
    const isArrow = !opening.includes('!');
    if (!closer && opening !== '<!--') continue;
    // Typed rightly, it lies inside something else that hides it, such as a declaration.
    if (opening === '<!--' && closing?.[0] === '-->') continue;
    // "A <-- B --> C" is a diagram.
    if (
      isArrow &&
      (closing?.[0] !== '-->' || document.getText([range[1], document.lineAt(range[1]).end]).trim() !== '')
    )
      continue;
    found.push({ range, opener, closer, isDoubtful: isArrow && !standsAlone(range, document) });
  }
  return found;
}

function isShownAsText(offset: number, document: Document): boolean {
  if (document.text[offset - 1] === '\\' || document.isInCode(offset) || itemAt(document.codeInHtml, offset))
    return false;
  if (itemAt(document.comments, offset) || itemAt(document.htmlTags, offset)) return false;
  const { kind } = document.lineAt(offset);
  if (kind !== 'html')
    return (
      !document.elementAt(offset)?.open.inline && !document.inlineTokenAt(offset, 'resource', 'definition', 'image')
    );
  // In raw HTML a browser hides `<!— x —>` too.
  return document.text[offset + 1] !== '!' && !isVerbatimAt(offset, document);
}

export function isVerbatimAt(offset: number, document: Document): boolean {
  let element = document.elementAt(offset);
  while (element && !VERBATIM_TAG_NAMES.has(element.name) && element.name !== 'code') element = element.parent;
  return element !== undefined;
}
