import { itemAt, type Document, type HtmlElement, type Line, type Range, type Target } from '../../../src/rule-api.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { isInCodeElement } from '../../shared/verbatim.js';
import { hasOpeningQuote, onOneLine, withoutEscapes, type WrittenComment } from './comment-syntax.js';

/** A comment that some engine shows, and why. */
export interface VisibleComment extends WrittenComment {
  readonly fault:
    'malformed' | 'underText' | 'underlined' | 'severalLines' | 'quotes' | 'inHtml' | 'foreign' | 'emptyLink';
  /** Its text is fine as it stands; only its place is wrong. */
  readonly keepsText?: boolean;
}

/** `[//]: …` with any ending, `[label]: # (…)` with any label, or `[comment]: (two words)`. */
const LINK_FORM =
  /^\[(?:(\/\/|)\]:[ \t]*(?:#|<>)?|([^[\]^][^[\]]*)\]:[ \t]*(?:#|<>)(?=[ \t]+[("'])|(comment)\]:(?=[ \t]*\(.*\s))[ \t]*(\S.*?)[ \t]*$/;
const WELL_FORMED =
  /^\[[^\]]+\]:[ \t]*(?:#|<>)[ \t]+(?:\((?:\\.|[^\\()])*\)|"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*')[ \t]*$/;
const MAX_COMMENT_LINES = 30;

export function findVisibleLinkComments(document: Document, targets: readonly Target[]): VisibleComment[] {
  const found: VisibleComment[] = [];
  let seen: Line | undefined;
  for (const { index } of document.masked.matchAll(/\[(?:\/\/|comment)?\]:|\]:[ \t]*(?:#|<>)[ \t]/g)) {
    const line = document.lineAt(index);
    if (line === seen || line.isCode || line.kind === 'template') continue;
    seen = line;
    const comment = checkLinkForm(line, document, targets);
    if (comment) found.push(comment);
  }
  return found;
}

function checkLinkForm(line: Line, document: Document, targets: readonly Target[]): VisibleComment | undefined {
  const [, slashes, anyLabel, commentLabel, rest] = LINK_FORM.exec(line.content) ?? [];
  if (rest === undefined || isSampleOrHidden(line, document)) return undefined;
  const last = lastLineOf(line, rest);
  if (!last) return undefined;
  const range: Range = [line.textStart, skipSpacesBack(document.text, last.end)];
  if (document.isMasked(range) && last !== line) return undefined;
  const written = onOneLine(document.getText([line.textStart + line.content.lastIndexOf(rest), range[1]]));
  const isDelimited = /^\(.*\)$|^".*"$|^'.*'$/.test(written);
  const comment = {
    range,
    words: withoutEscapes(isDelimited ? written.slice(1, -1) : written.replace(/^\((?=[^()]*$)/, '')).trim(),
    label: anyLabel ?? commentLabel ?? '//',
  };

  // A no-break space at the end is text to the parser.
  const source = document.getText(range);
  if (!WELL_FORMED.test(onOneLine(source)) || source !== source.trimEnd()) {
    // `[//]: word` and `[//]: https://…` are ordinary definitions, and `[]: x` may be anything.
    const isComment = isDelimited || (slashes === '//' && /\s/.test(written) && !/^\S+\s+["'(].*["')]$/.test(written));
    return isComment && comment.words !== '' ? { ...comment, fault: 'malformed' } : undefined;
  }
  if (last !== line) return { ...comment, fault: 'severalLines' };
  const element = document.elementAt(line.textStart);
  if (line.kind === 'html') return element ? { ...comment, fault: 'inHtml' } : undefined;
  if (element && !readsMarkdownIn(element, targets)) return { ...comment, fault: 'inHtml' };
  if (written.startsWith('(') && hasOpeningQuote(written) && targets.some((target) => target.quotesShowLinkComments)) {
    return { ...comment, fault: 'quotes' };
  }
  const { next } = line;
  const isUnderlined =
    next?.indent === 0 && !next.lazy && next.container === line.container && /^(?:-+|=+)\s*$/.test(next.content);
  if (isUnderlined && targets.some((target) => target.underlinesLinkComments)) {
    return { ...comment, fault: 'underlined', keepsText: true };
  }
  const isDefinition = document.inlineTokenAt(line.textStart, 'definition') !== undefined;
  return isDefinition ? undefined : { ...comment, fault: 'underText', keepsText: true };
}

function isSampleOrHidden(line: Line, document: Document): boolean {
  const at = line.textStart;
  if (itemAt(document.comments, at)?.form === 'html' || itemAt(document.codeInHtml, at)) return true;
  return isInCodeElement(at, document) || document.isInCode(at);
}

/** A comment in parentheses runs on to the line that ends with one, within its block. It may also lack that end. */
function lastLineOf(first: Line, rest: string): Line | undefined {
  const closer = { '(': ')', '"': '"', "'": "'" }[rest.charAt(0)];
  if (closer === undefined || (rest.length > 1 && rest.trimEnd().endsWith(closer))) return first;
  if (first.block?.last === first) return first;
  for (let line = first.next; line && line.block === first.block; line = line.next) {
    if (line.number - first.number > MAX_COMMENT_LINES || LINK_FORM.test(line.content)) break;
    if (line.content.trimEnd().endsWith(closer)) return line;
  }
  return undefined;
}

function readsMarkdownIn(element: HtmlElement, targets: readonly Target[]): boolean {
  const hasAttribute = element.open.attributes.some(({ name }) => name === 'markdown');
  return targets.every(({ markdownInHtml }) =>
    markdownInHtml === 'attribute' ? hasAttribute : markdownInHtml !== 'never',
  );
}
