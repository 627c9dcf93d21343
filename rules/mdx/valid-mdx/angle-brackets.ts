import { itemAt, type Document, type FixFunction, type MdxFault, type Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { inlineLinkTo } from '../../shared/link-tokens.js';
import { isKnownName } from '../../shared/element-names.js';
import { faultsOf, variableOf, type MdxPage } from './page.js';
import { escaping, replacing, type Problem } from './problem.js';

const AUTOLINK =
  /<(?:((?:[a-z][a-z\d+.-]{1,31}:\/\/|mailto:|tel:)[^\s<>]+)|([\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(?:\.[a-z\d-]+)+))>/iy;
/** A name and then a prop, or a closing tag that lacks its `>`. */
const TAG_START = /<([a-z][\w.-]*)\s+[\w:@-]+=|<\/([a-z][\w.-]*)[ \t]*$/imy;
const LONGEST_ADDRESS = 500;
const LONGEST_COMMENT = 5000;

/** Each `<` that starts no tag: a link in angle brackets, an HTML comment, or plain text. */
export function* findBadAngleBrackets(page: MdxPage): Generator<Problem> {
  const { document, host } = page;
  for (const fault of faultsOf(document, 'not-a-tag'))
    yield autolinkAt(fault.range[0], document) ?? notATag(fault, page);
  for (const { range } of faultsOf(document, 'html-comment')) {
    const messageId = host.htmlComments ? 'commentAfterTag' : 'htmlComment';
    const comment = bracedComment(range, document);
    yield { range, messageId, fix: comment === undefined ? undefined : replacing(range, comment) };
  }
  for (const comment of host.htmlComments ? document.mdx.comments : []) {
    const [, end] = comment.range;
    if (comment.form !== 'html' || !document.leadsLine(comment) || !/\S/.test(document.text[end] ?? '')) continue;
    yield { range: [end - '-->'.length, end], messageId: 'lostCharacter', fix: replacing([end, end], ' ') };
  }
}

export function autolinkAt(offset: number, document: Document): Problem | undefined {
  AUTOLINK.lastIndex = offset;
  const [source, url, email = ''] = AUTOLINK.exec(document.text) ?? [];
  if (source === undefined) return undefined;
  const range: Range = [offset, offset + source.length];
  // After `!` the link would be an image, and after `]` a reference. In another link's text it would end that link.
  const isClear = !/[!\]]/.test(document.text[offset - 1] ?? '') && !document.inlineTokenAt(offset, 'label');
  const text = inlineLinkTo(url ?? `mailto:${email}`, url ?? email);
  return {
    range,
    extent: range,
    messageId: 'autolink',
    ...fixOrSuggest(isClear, 'replace', replacing(range, text), { text }),
  };
}

/** A bare address would take the backslash for its own, so it is escaped too. It still shows as a link. */
export function escapingAngleBracket(offset: number, document: Document): FixFunction {
  return (fixer) => {
    const { start } = document.lineAt(offset);
    const before =
      document
        .getText([Math.max(start, offset - LONGEST_ADDRESS), offset])
        .split(/[\s<]/)
        .at(-1) ?? '';
    const scheme = /(?:https?(?=:\/\/)|www(?=\.))/i.exec(before);
    if (!scheme || before.includes('`') || before.includes('](')) return escaping(offset)(fixer);
    const mark = offset - before.length + scheme.index + scheme[0].length;
    const braces = [...document.getText([mark, offset]).matchAll(/(?<!\\)\{/g)].map(({ index }) => mark + index);
    return escaping(mark, ...braces, offset)(fixer);
  };
}

function notATag({ range, offset }: MdxFault, { document, declared }: MdxPage): Problem {
  const { text } = document;
  const [start] = range;
  if (text.startsWith('<!--', start)) {
    const closer = text.slice(start, start + LONGEST_COMMENT).indexOf('-->');
    const where =
      closer < 0 ? 'with "-->"' : document.lineAt(start).kind === 'table' ? 'in its cell' : 'in its paragraph';
    const extent: Range = [start, start + (closer < 0 ? 1 : closer)];
    return { range: [start, start + '<!--'.length], extent, messageId: 'openComment', data: { where } };
  }
  TAG_START.lastIndex = start;
  const [, opening, closing] = TAG_START.exec(text) ?? [];
  const name = opening ?? closing;
  if (name !== undefined && (isKnownName(name) || declared.has(variableOf(name) ?? '') || document.leadsLine(range))) {
    const suggest = [{ messageId: 'escape', fix: escapingAngleBracket(start, document) } as const];
    return { range: [start, Math.max(offset, start + 1)], messageId: 'malformedTag', data: { name }, suggest };
  }
  return { range, messageId: 'lessThan', fix: escapingAngleBracket(start, document) };
}

/** The comment as MDX writes it, unless it would end early or run out of its list item or quote. */
function bracedComment(range: Range, document: Document): string | undefined {
  const value = itemAt(document.mdx.comments, range[0])?.value.replace(/^-+(?=\s)|(?<=\s)-+$/g, '');
  if (value === undefined || value.includes('*/')) return undefined;
  const { prefix } = document.lineAt(range[0]);
  const [, ...later] = value.split(/\r\n?|\n/);
  const staysInside = later.every(
    (line, at) => line.startsWith(prefix) || (line === prefix.trimEnd() && at < later.length - 1),
  );
  const isOneBlock = document.endsLine(range) || later.slice(0, -1).every((line) => /[^\s>]/.test(line));
  return (staysInside || !document.standsAlone(range)) && isOneBlock ? `{/*${value}*/}` : undefined;
}
