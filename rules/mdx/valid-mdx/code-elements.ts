import type { Document, FixFunction, JsxElement, Line, Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { linesInside, marginOf, type MdxPage } from './page.js';
import type { FailureTest, Problem } from './problem.js';
import { holdsParagraph } from './stray-paragraphs.js';

/** A template string, a variable or a call. */
const EXPRESSION_START = /^\s*\{\s*(?:`|[\w.]+\s*[(}])/;

/** The content of `<pre>`, `<style>` and `<script>`, which other engines leave alone and MDX reads as Markdown. */
export function* findCodeInElements({ document }: MdxPage, fails: FailureTest): Generator<Problem> {
  for (const element of document.mdx.elements) {
    const { name, open, close, end } = element;
    if (!close || !/^(?:pre|style|script)$/.test(name)) continue;
    const content: Range = [open.range[1], close.range[0]];
    const isFailing = end === 'split' || fails(content);
    const isReadAsMarkdown = end === 'split' || holdsParagraph(element, document, true);
    const messageId = isFailing ? 'failingContent' : 'markdownContent';
    const problem = { range: open.range, extent: element.range, messageId } as const;
    if (name === 'pre') {
      // With other elements in it, the content is JSX by intent.
      if (!isReadAsMarkdown || element.children.some((child) => child.name !== 'code' && child.end !== 'unclosed'))
        continue;
      yield {
        ...problem,
        data: { name, advice: 'Use a code fence.' },
        ...fixOrSuggest(false, 'fence', fencing(element, document)),
      };
    } else if ((isFailing || isReadAsMarkdown) && !EXPRESSION_START.test(document.getText(content))) {
      yield { ...problem, data: { name, advice: 'Wrap it in {`…`}.' }, fix: quoting(element, content, document) };
    }
  }
}

function quoting(element: JsxElement, content: Range, document: Document): FixFunction | undefined {
  const isOneBlock = document.standsAlone(element) || document.lineAt(content[0]) === document.lineAt(content[1]);
  const escaped = document.getText(content).replace(/[\\`]|\$(?=\{)/g, '\\$&');
  return isOneBlock ? (fixer) => fixer.replaceTextRange(content, `{\`${escaped}\`}`) : undefined;
}

function fencing(pre: JsxElement, document: Document): FixFunction | undefined {
  const inner = pre.children.find(({ name }) => name === 'code') ?? pre;
  const lines = linesInside(inner, document);
  const closing = lines.at(-1)?.next;
  const hasOwnLines = inner.close && document.endsLine(inner.open) && document.leadsLine(inner.close);
  if (!closing || !hasOwnLines || !document.standsAlone(pre)) return undefined;
  const fence = fenceFor(lines);
  return (fixer) => [
    fixer.replaceTextRange([pre.range[0], inner.open.range[1]], fence),
    fixer.replaceTextRange([closing.start, pre.range[1]], marginOf(document.lineAt(pre.range[0]), document) + fence),
  ];
}

export function fenceFor(lines: readonly Line[]): string {
  const longest = lines.reduce((most, { content }) => Math.max(most, /^`*/.exec(content)?.[0].length ?? 0), 2);
  return '`'.repeat(longest + 1);
}
