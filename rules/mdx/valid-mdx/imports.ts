import type { Document, JavaScriptName, Line, MdxFault, Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { faultsOf, type MdxPage } from './page.js';
import { replacing, suggestText, type Problem } from './problem.js';

/** A whole import at the start of a line. The group holds the names. */
export const IMPORT_STATEMENT =
  /^import +([\w$]+(?:, *\{[\w$,\s]*\})?|\{[\w$,\s]*\}|\* as [\w$]+) +from +(['"])[^'"\r\n]+\2;?(?=[ \t]*$)/gm;
const EXPORT_START = /^export +(?:const|let|function) +([\w$]+) *[=(]/gm;

const JAVASCRIPT_START =
  /^(?:import +(?:[{*'"]|type\s|[\w$]+\s*(?:,\s*[{*]|from\s*['".@]))|export +(?:[{*]|(?:default|const|let|var|function|class|async|type|interface)\b))/;
const DECLARATION =
  /^(?:(?:const|let|var) +(?:[\w$]+ *=|[{[])|(?:async +)?function[ *]+[\w$]+ *\(|class +[\w$]+ +(?:\{|extends))/;

export function* findBadImports({ document }: MdxPage): Generator<Problem> {
  for (const fault of faultsOf(document, 'invalid-esm')) yield unreadable(fault, document);
  for (const { range } of faultsOf(document, 'text-after-esm')) yield textBelow(document.lineAt(range[0]));
  yield* findDeclaredTwice(document);
  yield* findImportsInText(document);
}

function unreadable({ range, offset, reason = '' }: MdxFault, document: Document): Problem {
  const [start] = range;
  if (JAVASCRIPT_START.test(document.getText(range))) {
    const at = Math.min(offset, range[1] - 1);
    const line = document.lineAt(at);
    const place: Range = at < line.end ? [at, line.end] : document.lineAt(start).range;
    return { range: place, messageId: 'javaScript', data: { reason } };
  }
  const word = document.getText([start, start + 'import'.length]);
  const suggest = [suggestText([start, start + word.length], `&#${word.charCodeAt(0)};${word.slice(1)}`)];
  return { range: [start, start + word.length], messageId: 'proseAsImport', data: { word }, suggest };
}

function textBelow(line: Line): Problem {
  const range: Range = [line.textStart, line.end];
  if (!DECLARATION.test(line.content)) {
    const isCode = /;\s*$|^[)}\].]/.test(line.content);
    const edit = fixOrSuggest(!isCode, 'blankLine', (fixer) => fixer.insertBlankLineBefore(line));
    return { range, messageId: 'textBelowImport', ...edit };
  }
  const extent: Range = [line.textStart, (line.block?.last ?? line).end];
  const word = /^\w+/.exec(line.content)?.[0] ?? '';
  const suggest = [suggestText([line.textStart, line.textStart + word.length], `export ${word}`)];
  return { range, extent, messageId: 'statement', suggest };
}

function* findDeclaredTwice(document: Document): Generator<Problem> {
  const firsts = new Map<string, JavaScriptName>();
  for (const declared of document.mdx.esm.flatMap((esm) => esm.declared)) {
    const { name, range } = declared;
    const first = firsts.get(name);
    if (!first) firsts.set(name, declared);
    if (!first) continue;
    const [line, earlier] = [document.lineAt(range[0]), document.lineAt(first.range[0])];
    const isCopy = line.text === earlier.text && line.text.search(IMPORT_STATEMENT) === 0;
    const fix = isCopy ? replacing([line.start, line.end + line.ending.length], '') : undefined;
    const extent = isCopy ? line.range : undefined;
    yield { range, extent, messageId: 'declaredTwice', data: { name, line: earlier.number }, fix };
  }
}

const statementsIn = (text: string): RegExpExecArray[] => [
  ...text.matchAll(IMPORT_STATEMENT),
  ...text.matchAll(EXPORT_START),
];

/** An import or export cannot interrupt a paragraph. If the page uses none of its names, it may be a sample that lacks a fence. */
function* findImportsInText(document: Document): Generator<Problem> {
  const { text, mdx } = document;
  let used: Set<string> | undefined;
  for (const { index, 0: statement, 1: names = '' } of statementsIn(text)) {
    const line = document.lineAt(index);
    if (line.kind !== 'paragraph' || line.block?.first === line || document.isInCode(index)) continue;
    used ??= new Set(
      [...mdx.tags, ...mdx.expressions.flatMap(({ reads }) => reads)].map(({ name }) => name.replace(/\..*/, '')),
    );
    const isUsed = names.split(/[^\w$]+/).some((name) => name !== '' && used?.has(name));
    const range: Range = [index, index + statement.length];
    const below = document.lineAt(range[1]).next;
    const word = statement.slice(0, 'import'.length);
    // An export may go on in the lines below.
    const touchesText = word === 'import' && below && !below.blank && !/^(?:import|export) /.test(below.text);
    const edit = fixOrSuggest(isUsed, 'blankLine', (fixer) => [
      fixer.insertBlankLineBefore(range),
      ...(touchesText ? [fixer.insertTextBefore(below, line.ending)] : []),
    ]);
    yield { range, extent: range, messageId: 'importInText', data: { word }, ...edit };
  }
}

/** The names that the page would have, were the imports and exports in its text read as such. */
export function namesInShownImports(document: Document): string[] {
  return statementsIn(document.text).flatMap(({ index, 1: names = '' }) =>
    document.lineAt(index).kind === 'paragraph' ? names.split(/[^\w$]+/) : [],
  );
}
