import { itemAt, linesOf, VOID_TAG_NAMES, type Document, type MdxFault, type Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { nameOfContainer, variableOf, type MdxPage } from './page.js';
import { replacing, suggestText, type Problem } from './problem.js';

/** What HTML allows in a tag and JSX does not, and JavaScript in a tag that does not parse. */
export function* findBadTags({ document }: MdxPage): Generator<Problem> {
  for (const fault of document.mdx.faults) {
    const name = itemAt(document.mdx.tags, fault.range[0])?.name ?? '';
    if (fault.kind === 'unquoted-value') yield unquotedValue(fault.range, name, document);
    if (fault.kind === 'invalid-attribute') yield invalidAttribute(fault, document);
    if (fault.kind === 'malformed-tag') yield malformedTag(fault, name, document);
    if (fault.kind === 'crowded-closing-tag') yield crowdedClosingTag(fault.range, name);
    if (fault.kind === 'lazy-line') yield lazyLine(fault.range, document);
  }
}

function unquotedValue(range: Range, tagName: string, document: Document): Problem {
  const value = document.getText(range);
  const bare = value.replace(/^[“”‘’](.*)[“”‘’]$/s, '$1');
  const quoted = `"${bare.replaceAll('"', '&quot;')}"`;
  const problem = { range, messageId: 'unquotedValue', data: { value } } as const;
  // To a component, "2" and {2} are two things. A quote at the end shows that the one at the start is what is missing.
  if (variableOf(tagName) !== undefined && /^(?:-?[\d.]+|true|false|null)$/.test(value)) {
    return { ...problem, suggest: [suggestText(range, `{${value}}`), suggestText(range, quoted)] };
  }
  const isPlain = !/["'`{}[\]]|,$|^[“”‘’]/.test(bare);
  return isPlain ? { ...problem, fix: replacing(range, quoted) } : problem;
}

function invalidAttribute({ range, offset, reason = '' }: MdxFault, document: Document): Problem {
  const source = document.getText(range);
  // style={color: 'red'}
  const asObject = `{${source}}`;
  const isObject = /^\{\s*[\w'"-]+\s*:/.test(source) && document.reread(`<a b=${asObject} />`).mdx.faults.length === 0;
  const place: Range = offset < range[1] ? [offset, offset + 1] : range;
  const fix = isObject && document.text[range[0] - 1] === '=' ? replacing(range, asObject) : undefined;
  return { range: wholeCharacters(place, document), messageId: 'javaScript', data: { reason }, fix };
}

function malformedTag({ range, offset }: MdxFault, name: string, document: Document): Problem {
  const at = Math.min(offset, range[1] - 1);
  // <img src="a", alt="b">
  const isSeparator = /^["'}][,;][\s/>]/.test(document.getText([at - 1, at + 2]));
  const fix = isSeparator ? replacing([at, at + 1], '') : undefined;
  return { range: wholeCharacters([at, at + 1], document), messageId: 'malformedTag', data: { name }, fix };
}

function crowdedClosingTag(range: Range, name: string): Problem {
  const tag = VOID_TAG_NAMES.has(name) ? `<${name} />` : `</${name}>`;
  const isClear = !VOID_TAG_NAMES.has(name) || name === 'br' || name === 'hr';
  const edit = fixOrSuggest(isClear, 'replace', replacing(range, tag), { text: tag });
  return {
    range,
    extent: VOID_TAG_NAMES.has(name) ? range : undefined,
    messageId: 'crowdedClosingTag',
    data: { tag },
    ...edit,
  };
}

function lazyLine(range: Range, document: Document): Problem {
  const first = document.lineAt(range[0]);
  const isInside = first.container !== undefined;
  const data = {
    what: document.text[range[0]] === '<' ? 'tag' : 'expression',
    container: nameOfContainer(first.container ?? first.previous?.container),
    advice: isInside ? 'Indent every line.' : 'Add a blank line above it.',
  };
  const problem = { range: [range[0], Math.min(first.end, range[1])], messageId: 'lazyLine', data } as const;
  if (!isInside) return { ...problem, fix: (fixer) => fixer.insertBlankLineBefore(range) };
  const later = linesOf({ first, last: document.lineAt(range[1]) }).slice(1);
  const outside = later.filter(({ text }) => !text.startsWith(first.prefix.trimEnd() || first.prefix) && text !== '');
  return {
    ...problem,
    ...fixOrSuggest(false, 'indent', (fixer) => outside.map((line) => fixer.insertTextBefore(line, first.prefix))),
  };
}

function wholeCharacters([start, end]: Range, { text }: Document): Range {
  return [start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end];
}
