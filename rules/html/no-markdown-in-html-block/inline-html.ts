import type { Document, Fix, Range } from '../../../src/rule-api.js';
import { findInlineMarks, type InlineMark } from '../../shared/inline-marks.js';

const LINK = /^!?\[(?<label>[^]*)\]\((?<url>\S+?)(?:\s+"(?<title>[^"]*)")?\)$/;
const EMPHASIS_TAGS: Readonly<Record<string, readonly string[]>> = {
  '~~': ['del'],
  '*': ['em'],
  _: ['em'],
  '**': ['strong'],
  __: ['strong'],
  '***': ['em', 'strong'],
};

const escapeText = (text: string): string => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');
const attribute = (name: string, value: string | undefined): string =>
  value === undefined ? '' : ` ${name}="${value.replace(/"/g, '&quot;')}"`;

/**
 * Writes inline Markdown as the HTML that it stands for, which renders alike everywhere. Undefined when some of it has
 * no such form, as a footnote or a reference.
 */
export function asHtml(marks: readonly InlineMark[], document: Document): Fix[] | undefined {
  const edits = marks.map((mark) => editsOf(mark, document));
  if (!edits.every((each) => each !== undefined)) return undefined;
  return edits.flat().some(({ range }) => document.isMasked(range)) ? undefined : edits.flat();
}

function editsOf({ syntax, range }: InlineMark, document: Document): Fix[] | undefined {
  const source = document.masked.slice(...range);
  const whole = (text: string): Fix[] | undefined => (/[\r\n]/.test(source) ? undefined : [{ range, text }]);
  if (syntax === 'code span') {
    const code = source.replace(/^`+|`+$/g, '').replace(/^ (.+) $/, '$1');
    // Whoever wrote `&lt;` between backticks in HTML saw it as a bracket.
    return whole(`<code>${escapeText(code).replace(/&amp;(?=#?\w+;)/g, '&')}</code>`);
  }
  if (source.startsWith('<')) {
    const url = source.slice(1, -1);
    return whole(`<a${attribute('href', url.includes(':') ? url : `mailto:${url}`)}>${url}</a>`);
  }
  const delimiter = /^(?:\*{1,3}|__?|~~)/.exec(source)?.[0] ?? '';
  const tags = EMPHASIS_TAGS[delimiter];
  if (tags) {
    const [opening, closing] = [tags.map((tag) => `<${tag}>`), tags.map((tag) => `</${tag}>`).reverse()];
    const inner: Range = [range[0] + delimiter.length, range[1] - delimiter.length];
    return wrap(range, inner, [opening.join(''), closing.join('')], document);
  }
  const { label, url, title } = LINK.exec(source)?.groups ?? {};
  if (label === undefined || url === undefined) return undefined;
  const address = url.replace(/^<(.*)>$/, '$1').replace(/\\(\p{P})/gu, '$1');
  if (syntax === 'image') {
    return whole(`<img${attribute('src', address)}${attribute('alt', label)}${attribute('title', title)}>`);
  }
  const opening = `<a${attribute('href', address)}${attribute('title', title)}>`;
  return wrap(range, [range[0] + 1, range[0] + 1 + label.length], [opening, '</a>'], document);
}

function wrap(outer: Range, inner: Range, [opening, closing]: [string, string], document: Document): Fix[] | undefined {
  // Marks inside a tag or behind one are left to the next pass, which hides the tags.
  const text = document.masked.slice(...inner).replace(/<[^]*/, '');
  const nested = asHtml(findInlineMarks(text, inner[0], document), document);
  return (
    nested && [
      { range: [outer[0], inner[0]], text: opening },
      ...nested,
      { range: [inner[1], outer[1]], text: closing },
    ]
  );
}
