import {
  guessCodeSpans,
  itemAt,
  type Document,
  type FixFunction,
  type MdxExpression,
  type MdxFault,
  type Range,
} from '../../../src/rule-api.js';
import { excerptOf } from '../../shared/excerpt.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { faultsOf, jsxElementAt, variableOf, type MdxPage } from './page.js';
import { escaping, replacing, type Problem } from './problem.js';

/** An arrow, JSX after an operator, a comment or a template string. */
const MEANT_AS_CODE = /=>|(?:&&|\?|\()\s*<[a-z>]|^\{\s*(?:\/[*/]|`|(?:props|front[mM]atter)\.)/i;
/** An attribute list, or the tag of a template on a line of its own. Nobody means to show those. */
const ATTRIBUTE_LIST = /^\{(?::|\s*[.#][\w-]|[\w-]+=)/;
const TEMPLATE_TAG = /^\{(?:%|\{[<%])/;
/** `@param {String} name`: these are defined, as functions, which print nothing. */
const TYPE_NAME = /^(?:Array|Boolean|Date|Error|Function|Map|Number|Object|Promise|RegExp|Set|String|URL)$/;
const TEX = /\\[a-z]|[_^]\{/i;

/** Braces that MDX cannot read, and those that it reads though they were meant as text. */
export function* findBadBraces(page: MdxPage): Generator<Problem> {
  for (const fault of faultsOf(page.document, 'invalid-expression')) yield unreadable(fault, page);
  for (const expression of page.document.mdx.expressions) {
    const problem = expression.place === 'attribute' ? undefined : misread(expression, page);
    if (problem) yield problem;
  }
}

/** Escapes the braces that open in a range. Those in JSX or in a later paragraph may be meant as JavaScript. */
export function escapingBraces(range: Range, document: Document): FixFunction {
  const source = document.getText(range);
  if (/=\{|\n[\s>]*\n/.test(source)) return escaping(range[0]);
  const spans = guessCodeSpans(source, [0, source.length]).map((span) => ({ range: span }));
  const braces = [...source.matchAll(/\\.|\{/g)].filter(({ 0: mark, index }) => mark === '{' && !itemAt(spans, index));
  return escaping(...braces.map(({ index }) => range[0] + index));
}

/** The site lacks a plugin for math, and an escape would spoil the formula for the day when it has one. */
export function isInFormula(offset: number, document: Document): boolean {
  const { kind, range } = document.lineAt(offset);
  const around = document.getText([Math.max(range[0], offset - 200), Math.min(range[1], offset + 200)]);
  return kind === 'math' || (TEX.test(around) && around.includes('$'));
}

function unreadable({ range, offset, reason = '' }: MdxFault, page: MdxPage): Problem {
  const { document, declared } = page;
  const [start, end] = range;
  const line = document.lineAt(start);
  const isLone = end === start + 1;
  const source = document.getText(isLone ? [start, Math.min(line.end, start + 200)] : range);
  const escape = escapingBraces(range, document);
  const data = { source: excerptOf({ range }, document) };
  if (line.kind === 'heading' && /^\{#[^\s{}]+\}$/.test(source)) return headingId(range, page);
  if (isLone && line.kind === 'table' && /^[^}]*\|.*\}/.test(source)) {
    return { range, messageId: 'pipeInBraces', ...fixOrSuggest(false, 'escape', escape) };
  }
  if (MEANT_AS_CODE.test(source) || declared.has(/^\{\s*([\w$]+)[\s.([]/.exec(source)?.[1] ?? '')) {
    const place: Range = isLone || offset >= end ? range : [offset, offset + 1];
    return { range: place, messageId: 'javaScript', data: { reason }, ...fixOrSuggest(false, 'escape', escape) };
  }
  const isLeftover = ATTRIBUTE_LIST.test(source) || (TEMPLATE_TAG.test(source) && document.standsAlone(range));
  const isClear = !isLeftover && !isInFormula(start, document);
  return { range, messageId: isLone ? 'loneBrace' : 'braces', data, ...fixOrSuggest(isClear, 'escape', escape) };
}

function headingId(range: Range, { document, host }: MdxPage): Problem {
  const source = document.getText(range);
  const advice = host.escapedHeadingIds ? `Write "\\${source}".` : 'It has no heading IDs of its own.';
  return {
    range,
    messageId: 'headingId',
    data: { source, advice },
    fix: host.escapedHeadingIds ? escaping(range[0]) : undefined,
  };
}

function misread(expression: MdxExpression, { document, declared }: MdxPage): Problem | undefined {
  if (document.dialect.mdx?.rewritesExpressions) return undefined;
  const { range, value, nodeType, place, reads } = expression;
  const source = excerptOf(expression, document);
  const element = jsxElementAt(document, range[0]);
  // A component may want an object or a number for its content.
  const isWholeContent = element?.open.range[1] === range[0] && element.close?.range[0] === range[1];
  const goesToComponent = element && variableOf(element.name) !== undefined && (isWholeContent || place === 'block');
  if (isWholeContent && /^\d+$/.test(value)) return undefined;
  // Prettier turns the asterisks of a comment into underscores, where it takes the page for Markdown.
  const mangled = nodeType === 'Literal' ? /^\/(?:_|\\\*)(.*)(?:_|\\\*)\/$/.exec(value)?.[1] : undefined;
  if (mangled !== undefined) {
    const data = { source, what: 'a regular expression', advice: 'Write {/* … */}.' };
    return { range, messageId: 'notText', data, fix: replacing(range, `{/*${mangled}*/}`) };
  }
  const escape = (): Pick<Problem, 'suggest'> => fixOrSuggest(false, 'escape', escapingBraces(range, document));
  if (nodeType === 'ObjectExpression' && !goesToComponent) {
    const data = { source, what: 'an object', advice: 'Write "\\{\\{".' };
    const isClear = reads.every(({ name }) => !declared.has(name));
    return {
      range,
      extent: range,
      messageId: 'notText',
      data,
      ...fixOrSuggest(isClear, 'escape', escapingBraces(range, document)),
    };
  }
  if (place !== 'text' || isInFormula(range[0], document)) return undefined;
  if (TYPE_NAME.test(value) && !declared.has(value)) {
    return { range, messageId: 'lostBraces', data: { source, result: 'nothing' }, fix: escaping(range[0]) };
  }
  const shown = /^(?:\d+\s*,\s*)*(\d+)$/.exec(value.trim())?.[1];
  if (shown !== undefined)
    return { range, messageId: 'lostBraces', data: { source, result: `only ${shown}` }, ...escape() };
  return value.trim() === ''
    ? { range, messageId: 'lostBraces', data: { source, result: 'nothing' }, ...escape() }
    : undefined;
}
