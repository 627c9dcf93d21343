import type { Document, FixFunction, Interpolation, Range, RuleContext } from '../../../src/rule-api.js';
import { isPart } from '../../shared/included-files.js';

/** An interpolation that cannot do what an author would want of one. */
export interface VueFault {
  readonly interpolation: Interpolation;
  /** What the reader gets, as the end of a sentence. */
  readonly effect: string;
  /** Nothing on the page suggests that it was meant to run, with a slip in it. */
  readonly isSample: boolean;
}

/** The globals of JavaScript that a Vue template may use. */
// prettier-ignore
const TEMPLATE_GLOBALS = new Set([
  'Array', 'BigInt', 'Boolean', 'Date', 'Error', 'Infinity', 'Intl', 'JSON', 'Map', 'Math', 'NaN', 'Number', 'Object',
  'RegExp', 'Set', 'String', 'Symbol', 'console', 'decodeURI', 'decodeURIComponent', 'encodeURI', 'encodeURIComponent',
  'isFinite', 'isNaN', 'parseFloat', 'parseInt', 'require', 'undefined',
]);
/** What `useData()` gives, which is easy to use without calling that. */
const PAGE_DATA = /^(?:frontmatter|theme|params|isDark)$/;
const DECLARING_ATTRIBUTE = /^(?:v-for$|v-slot|#|slot-scope$)/;
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

export function findVueFaults({ document, site }: Pick<RuleContext, 'document' | 'site'>): VueFault[] {
  const { interpolations, dialect } = document;
  if (interpolations.length === 0) return [];
  const declared = document.memo(namesInScripts);
  const globals = dialect.vue?.globals;
  const knowsEveryName =
    globals !== undefined &&
    !isPart(site) &&
    document.includes.every(({ form, path }) => {
      const file = form === 'comment' ? site.links.resolveInclude(path) : { status: 'missing' as const };
      return file?.status === 'missing' || (file !== undefined && !/<script|@include/.test(file.text));
    });
  const isDefined = (name: string): boolean =>
    /^(?:\$|__)/.test(name) || TEMPLATE_GLOBALS.has(name) || declared.has(name) || globals?.includes(name) === true;

  const faults = interpolations.flatMap((interpolation): VueFault | [] => {
    const { terminated, isValid, reads, value, range, code } = interpolation;
    const words = (terminated ? value : document.text.slice(range[1], range[1] + 40)).match(NAME) ?? [];
    const first = words[0] ?? '';
    const looksLive =
      /^\$(?:frontmatter|params)$/.test(first) || (!code && (declared.size > 0 || PAGE_DATA.test(first)));
    if (!terminated || isValid === false) return { interpolation, effect: 'the build fails', isSample: !looksLive };
    const missing = knowsEveryName ? reads.filter(({ name }) => !isDefined(name)) : [];
    if (missing.length === 0) return [];
    const thrower = missing.find(({ throwsIfMissing }) => throwsIfMissing);
    const effect = thrower ? 'the page is published empty' : 'readers do not see it';
    return { interpolation, effect, isSample: !looksLive && missing.length === reads.length };
  });
  // `v-pre` around a piece of code would also stop what is meant to run in it.
  const samples = new Set(faults.filter(({ isSample }) => isSample).map(({ interpolation }) => interpolation));
  const live = new Set(interpolations.flatMap((each) => (each.code && !samples.has(each) ? each.code.range[0] : [])));
  return faults.map((fault) =>
    live.has(fault.interpolation.code?.range[0] ?? -1) ? { ...fault, isSample: false } : fault,
  );
}

/** Every word of the page's scripts, loops and slots. That is more than they declare, and holds for TypeScript too. */
function namesInScripts(document: Document): Set<string> {
  const sources = document.htmlElements.flatMap((element) => [
    element.name === 'script'
      ? withoutTexts(document.getText([element.open.range[1], element.close?.range[0] ?? 0]))
      : '',
    ...element.open.attributes.map(({ name, value }) => (DECLARING_ATTRIBUTE.test(name) ? value : '')),
  ]);
  return new Set(sources.join(' ').match(NAME));
}

function withoutTexts(script: string): string {
  return script.replace(/'[^'\r\n]*'|"[^"\r\n]*"/g, '');
}

/** Puts `v-pre` around an interpolation, or around the code that holds it. */
export function protect({ range, code, value }: Interpolation, document: Document): FixFunction | undefined {
  const line = document.lineAt(range[0]);
  if (code?.kind === 'block') return protectBlock(code.range, document);
  if (line.kind === 'fencedCode' || /^(?:textarea|title|text)$/.test(document.elementAt(range[0])?.name ?? ''))
    return undefined;
  // An address that is a link by itself must stay in one piece.
  const link = document.inlineTokenAt(range[0], 'autolink', 'literalAutolink');
  if (link) return wrapInSpan(link.range);
  if (code) {
    // A pipe splits the cell and the code in it, and attributes in braces must touch their code span.
    const isSplit = line.kind === 'table' && /(?<!\\)\|/.test(document.getText(code));
    return isSplit || document.text[code.range[1]] === '{' ? undefined : wrapInSpan(code.range);
  }
  const before = document.text.slice(Math.max(0, range[0] - 20), range[0]);
  const isEscaped = line.block?.kind !== 'html' && /(?<!\\)(?:\\\\)*\\$/.test(before);
  // Markdown or a table's pipe between the braces would cross the element, so then it holds the opening ones alone.
  const opening = /^(?:\\?\{)+/.exec(document.getText(range))?.[0] ?? '';
  const end = /[*`[\]<|~\r\n]|\b_|_\b/.test(value) ? range[0] + opening.length : range[1];
  return wrapInSpan([range[0] - Number(isEscaped), end]);
}

function wrapInSpan(range: Range): FixFunction {
  return (fixer) => [fixer.insertTextBeforeRange(range, '<span v-pre>'), fixer.insertTextAfterRange(range, '</span>')];
}

function protectBlock(range: Range, document: Document): FixFunction | undefined {
  const [first, last] = [document.lineAt(range[0]), document.lineAt(range[1])];
  // Inside an element, the indent may have made code by accident.
  if (first.container !== first.continued || document.elementAt(first.textStart)) return undefined;
  const { lineEnding } = document;
  const blank = lineEnding + first.prefix.trimEnd() + lineEnding;
  const after = last.next && !last.next.blank ? lineEnding + last.next.blankPrefix : '';
  return (fixer) => [
    fixer.insertTextBeforeRange(range, `${first.prefix}<div v-pre>${blank}`),
    fixer.insertTextAfterRange(range, `${blank}${first.prefix}</div>${after}`),
  ];
}
