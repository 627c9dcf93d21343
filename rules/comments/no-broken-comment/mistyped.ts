import { describeTargets, itemAt } from '../../../src/rule-api.js';
import type { Comment, Document, FixFunction, Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { type Check } from '../../shared/page.js';
import { isInCodeElement } from '../../shared/verbatim.js';

/** `<!--`, and what typing or a word processor makes of it. */
const OPENER = /<!(?:[-–—]+| --)|<--+(?=\s)/g;
export const CLOSER = /(?:--+!?|[-–—]*[–—]-*|(?<=\s)-)>|-- >/g;

/** Comments in prose that the parser did not take for one. */
export function checkMistyped({ document, report }: Check<'unclosedInline' | 'mistyped' | 'makeComment'>): void {
  const { masked } = document;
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
    if (!closer && opening === '<!--') report({ range, messageId: 'unclosedInline' });
    // Typed rightly, it lies inside something else that hides it, such as a declaration.
    if (!closer || (opening === '<!--' && closing?.[0] === '-->')) continue;
    // "A <-- B --> C" is a diagram.
    const isArrow = !opening.includes('!');
    const endsItsLine = document.getText([range[1], document.lineAt(range[1]).end]).trim() === '';
    if (isArrow && (closing?.[0] !== '-->' || !endsItsLine)) continue;
    const fix: FixFunction = (fixer) => [fixer.replaceTextRange(opener, '<!--'), fixer.replaceTextRange(closer, '-->')];
    const isGuess = isArrow && !document.standsAlone(range);
    report({ range, messageId: 'mistyped', ...fixOrSuggest(!isGuess, 'makeComment', fix) });
  }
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
  return document.text[offset + 1] !== '!' && !isInCodeElement(offset, document);
}

/** In a paragraph, some engines show a comment that holds `--`, or that ends in `--->`. */
export function checkDashes(comment: Comment, { document, targets, report }: Check<'dashes' | 'spaceDashes'>): void {
  const { value, valueRange } = comment;
  const words = document.masked.slice(...valueRange);
  const withoutEnd = words.replace(/(?<!-)-+$/, '');
  const strict = targets.filter((target) => target.strictInlineComments && /--|-$/.test(words));
  // cmark-gfm takes hyphens three at a time, so `----->` ends a comment again.
  const missesEnd = (words.length - withoutEnd.length) % 3 !== 0;
  const engines = targets.filter((target) => strict.includes(target) || (missesEnd && target.extraDashShowsComment));
  if (engines.length === 0) return;
  const data = { engines: describeTargets(engines), slip: missesEnd ? 'end in `--->`' : 'hold `--`' };
  if (strict.length === 0) {
    const { length: lead } = /^-*/.exec(withoutEnd)?.[0] ?? '';
    const fix: FixFunction = (fixer) => fixer.replaceTextRange(valueRange, value.slice(lead, withoutEnd.length));
    return report({ node: comment, messageId: 'dashes', data, fix });
  }
  // <!--- x ---> and "x -- y" have one reading. `--flag` may be quoted for a reason.
  const mended = value.replace(/^-+|-+$/g, '').replace(/(?<=[\s\p{L}])--+(?=\s)|(?<=\p{L})--(?=\p{L})/gu, '—');
  const isGuess = mended.includes('--') || (document.isMasked(comment) && mended.includes('—'));
  const fix: FixFunction = (fixer) => fixer.replaceTextRange(valueRange, mended.replace(/-(?=-)/g, '- '));
  report({ node: comment, messageId: 'dashes', data, ...fixOrSuggest(!isGuess, 'spaceDashes', fix) });
}
