import {
  nearest,
  type Document,
  type JavaScriptName,
  type JsxElement,
  type MdxExpression,
} from '../../../src/rule-api.js';
import { isKnownName } from '../../shared/element-names.js';
import { excerptOf } from '../../shared/excerpt.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { escapingBraces, isInFormula } from './braces.js';
import { namesInShownImports } from './imports.js';
import { faultsOf, variableOf, type MdxPage } from './page.js';
import { suggestText, type Problem } from './problem.js';

/** What every page has, on the server that builds it or in the browser. Not `name` or `status`, which only a browser has. */
const JAVASCRIPT_GLOBALS = `props arguments undefined NaN Infinity globalThis global window document navigator console
  process require module fetch crypto performance Array BigInt Boolean Buffer Date Error Function Intl JSON Map Math Number
  Object Promise Proxy Reflect RegExp Set String Symbol TextDecoder TextEncoder Uint8Array URL URLSearchParams WeakMap
  WeakSet atob btoa decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval isFinite isNaN parseFloat
  parseInt setInterval setTimeout structuredClone unescape`.split(/\s+/);

/** `{id}`, `{user-name}`, `{a, b}`, `{a|b}`: no call, string or member. */
const PLACEHOLDER = /^[\p{L}\p{N}\s_$,|/*+-]*$/u;
const MOST_CANDIDATES = 100;

/** Variables and components that neither the page nor its host defines. */
export function* findUndefinedNames(page: MdxPage): Generator<Problem> {
  const { document, host, declared } = page;
  const { expressions, elements } = document.mdx;
  // What a broken import declares is not known.
  if (faultsOf(document, 'invalid-esm').some(({ range }) => /['"=({]/.test(document.getText(range)))) return;
  if (expressions.length + elements.length === 0) return;
  const candidates = [...declared].slice(0, MOST_CANDIDATES);
  const own = [...declared, ...namesInShownImports(document)];
  if (host.globals) {
    const known = new Set([...own, ...host.globals, ...JAVASCRIPT_GLOBALS]);
    for (const expression of expressions) {
      const read = expression.reads.find(({ name }) => !known.has(name));
      if (read) yield undefinedName(read, expression, meantName(read.name, candidates, host.globals), document);
    }
  }
  if (!host.components) return;
  const known = new Set([...own, ...host.components, 'props']);
  for (const element of elements) {
    const variable = variableOf(element.name);
    if (variable === undefined || known.has(variable) || element.end === 'unclosed') continue;
    yield undefinedComponent(element, variable, candidates);
    // One import mends all uses.
    known.add(variable);
  }
}

/** `{tab}` is no slip for the component `Tabs`, nor `{doc}` for the host's `toc`. */
function meantName(name: string, declared: readonly string[], globals: readonly string[]): string | undefined {
  const isCapital = (word: string): boolean => /^[A-Z]/.test(word);
  const alike = declared.filter((each) => isCapital(each) === isCapital(name));
  return nearest(name, alike) ?? globals.find((each) => each.toLowerCase() === name.toLowerCase());
}

function undefinedName(
  read: JavaScriptName,
  expression: MdxExpression,
  near: string | undefined,
  document: Document,
): Problem {
  const { name } = read;
  const { range, value, place } = expression;
  const escape = place === 'attribute' ? undefined : escapingBraces(range, document);
  // `${user.home}` is a sample of a template string, where `{user.home}` may lack its import.
  const isText = PLACEHOLDER.test(value) || document.text[range[0] - 1] === '$';
  if (escape && isText && near === undefined) {
    const data = { source: excerptOf(expression, document), name };
    const isClear = !document.memo(namesMeantAsVariables).has(name) && !isInFormula(range[0], document);
    return { range, messageId: 'bracedWord', data, ...fixOrSuggest(isClear, 'escape', escape) };
  }
  const advice =
    near === undefined ? `Import or export it${escape ? ', or write "\\{" for text' : ''}.` : `Did you mean "${near}"?`;
  const suggest = [
    ...(near === undefined ? [] : [suggestText(read.range, near)]),
    ...(fixOrSuggest(false, 'escape', escape).suggest ?? []),
  ];
  return { range: read.range, messageId: 'undefinedName', data: { name, advice }, suggest };
}

/** The fields of the front matter, and what is declared in text that MDX does not run. */
function namesMeantAsVariables(document: Document): Set<string> {
  const fields = document.frontMatter?.value.match(/^[\w$]+(?=:)/gm) ?? [];
  const declarations = [...document.masked.matchAll(/\b(?:const|let|var|function|import) +([\w$]+)/g)];
  return new Set([
    ...fields,
    ...declarations.flatMap(({ index, 1: name = '' }) => (document.isInCode(index) ? [] : name)),
  ]);
}

function undefinedComponent({ name, open, close }: JsxElement, variable: string, declared: readonly string[]): Problem {
  const lowerCase = name.toLowerCase();
  const meant = nearest(variable, declared) ?? (isKnownName(lowerCase) ? lowerCase : undefined);
  const problem = { range: open.nameRange, messageId: 'undefinedComponent' } as const;
  if (meant === undefined) return { ...problem, data: { name, advice: 'Import it at the top of the page.' } };
  const text = meant + name.slice(variable.length);
  const tags = close ? [open, close] : [open];
  const rename = fixOrSuggest(
    false,
    'replace',
    (fixer) => tags.map((tag) => fixer.replaceTextRange(tag.nameRange, text)),
    { text: `<${text}>` },
  );
  return { ...problem, data: { name, advice: `Import it, or write <${text}>.` }, ...rename };
}
