import {
  BLOCK_TAG_NAMES,
  TEXT_LEVEL_TAG_NAMES,
  VOID_TAG_NAMES,
  type Document,
  type FixFunction,
  type JsxTag,
  type Range,
} from '../../../src/rule-api.js';
import { isKnownName } from '../../shared/element-names.js';
import { excerptOf } from '../../shared/excerpt.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { autolinkAt, escapingAngleBracket } from './angle-brackets.js';
import { variableOf, type MdxPage } from './page.js';
import { replacing, type Problem, type Suggestion } from './problem.js';

/** The void elements that do something without an attribute. A bare `<input>` or `<source>` may be a placeholder. */
const BREAKS = new Set(['br', 'hr', 'wbr']);
const FLAG =
  /^(?:allowfullscreen|async|auto\w+|checked|controls|data-.*|defer|disabled|download|hidden|loop|markdown|multiple|muted|no\w+|open|readonly|required|reversed|selected)$/i;

/** Opening tags that nothing closes, and closing tags that close nothing. One slip that gives both is reported once. */
export function* findUnpairedTags(page: MdxPage): Generator<Problem> {
  const { document } = page;
  const { tags, elements } = document.mdx;
  const used = new Set(elements.flatMap(({ name, end }) => (end === 'unclosed' ? [] : name)));
  const waiting = new Map<string, JsxTag[]>();
  for (const [at, tag] of tags.entries()) {
    const key = tag.name.toLowerCase();
    if (tag.element?.end === 'unclosed') {
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key)?.push(tag);
    } else if (!tag.element) {
      const open = VOID_TAG_NAMES.has(key) ? undefined : waiting.get(key)?.pop();
      yield open ? mismatch(open, tag, page) : strayClosingTag(tag, tags[at - 1], document);
    }
  }
  for (const tag of [...waiting.values()].flat()) yield autolinkAt(tag.range[0], document) ?? unclosed(tag, used, page);
}

function mismatch(open: JsxTag, close: JsxTag, { declared }: MdxPage): Problem {
  const { name } = open;
  if (name === close.name) return { range: open.range, messageId: 'crossedTags', data: { name } };
  const data = { name: close.name, open: name, line: open.position.start.line };
  const isClear = isKnownName(name) || declared.has(name);
  const edit = fixOrSuggest(isClear, 'replace', replacing(close.nameRange, name), { text: `</${name}>` });
  return { range: close.range, messageId: 'wrongClosingTag', data, ...edit };
}

function strayClosingTag({ name, range }: JsxTag, before: JsxTag | undefined, document: Document): Problem {
  const problem = { range, messageId: 'strayClosingTag', data: { name } } as const;
  const isRedundant = before?.name === name && before.selfClosing && before.range[1] === range[0];
  if (!isRedundant && (name === 'br' || name === 'hr')) return { ...problem, fix: replacing(range, `<${name} />`) };
  const remove = replacing(range, '');
  if (isRedundant) return { ...problem, fix: remove };
  const escape: Suggestion[] = document.standsAlone(range)
    ? []
    : [{ messageId: 'escape', fix: escapingAngleBracket(range[0], document) }];
  return { ...problem, suggest: [{ messageId: 'remove', fix: remove }, ...escape] };
}

function unclosed(tag: JsxTag, used: ReadonlySet<string>, { document, declared, host }: MdxPage): Problem {
  const { name, range, attributes, inline } = tag;
  const escape: Suggestion = { messageId: 'escape', fix: escapingAngleBracket(range[0], document) };
  const selfClose: Suggestion = { messageId: 'selfClose', fix: selfClosing(tag, document) };
  const variable = variableOf(name);
  const isComponent =
    variable !== undefined && (declared.has(variable) || host.components?.includes(variable) === true);
  const hasProps = document.getText(range).includes('=');
  const followsType = /\b[A-Z]\w*$/.test(document.getText([Math.max(0, range[0] - 40), range[0]]));
  // Array<object>, but not Note<sup>.
  const isTypeArgument = followsType && !TEXT_LEVEL_TAG_NAMES.has(name) && !BLOCK_TAG_NAMES.has(name);
  // <link to the docs>, but not <video controls>.
  const isPhrase = inline && attributes.some((attribute) => attribute.name && !FLAG.test(attribute.name));
  const readsAsText = (isTypeArgument || isPhrase) && !hasProps && !BREAKS.has(name.toLowerCase());

  if (!readsAsText && !isComponent && (VOID_TAG_NAMES.has(name) || BREAKS.has(name.toLowerCase()))) {
    const problem = { range, messageId: 'voidTag', data: { name } } as const;
    const isClear = BREAKS.has(name.toLowerCase()) || hasProps || (!inline && attributes.length === 0);
    return isClear ? { ...problem, fix: selfClose.fix } : { ...problem, suggest: [selfClose, escape] };
  }
  const mayBeComponent = variable !== undefined && !/^[A-Z_\d]+$|^\P{ASCII}/u.test(name) && document.leadsLine(tag);
  const isElement = isComponent || used.has(name) || hasProps || mayBeComponent || isKnownName(name);
  if (readsAsText ? !isComponent : !isElement && (inline || name !== '')) {
    const data = { source: excerptOf(tag, document) };
    return { range, extent: range, messageId: 'placeholder', data, fix: escape.fix };
  }
  const suggest = inline ? [...closingAtEnd(tag, document), ...(hasProps ? [selfClose] : [escape])] : [selfClose];
  return { range, messageId: 'unclosed', data: { name }, suggest: name === '' ? [] : suggest };
}

function selfClosing({ name, nameRange, range }: JsxTag, document: Document): FixFunction {
  const last = range[1] - 1;
  const end: Range = [last, last];
  const hasSpace = skipSpacesBack(document.text, last) < last || /[\r\n]/.test(document.text[last - 1] ?? '');
  const lowerCase = name.toLowerCase();
  return (fixer) => [
    // <BR /> would be a component.
    ...(BREAKS.has(lowerCase) && lowerCase !== name ? [fixer.replaceTextRange(nameRange, lowerCase)] : []),
    fixer.replaceTextRange(end, hasSpace ? '/' : ' /'),
  ];
}

function closingAtEnd({ name, range }: JsxTag, document: Document): Suggestion[] {
  const { block } = document.lineAt(range[0]);
  if (block?.kind !== 'paragraph') return [];
  const end = skipSpacesBack(document.text, block.last.end);
  return [{ messageId: 'closeAtEnd', fix: replacing([end, end], `</${name}>`) }];
}
