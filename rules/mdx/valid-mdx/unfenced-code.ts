import {
  byRange,
  indexAt,
  itemAt,
  linesOf,
  type Block,
  type Document,
  type FixFunction,
  type JsxElement,
  type Line,
  type Range,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { CODE_INDENT } from '../../shared/spaces.js';
import { RENDER_FAULTS, SYNTAX_FAULTS } from './messages.js';
import { linesInside, type MdxPage } from './page.js';
import type { Problem } from './problem.js';
import { elementAround, makesParagraph } from './stray-paragraphs.js';

/** A prompt, a statement, an assignment, a flag, a call or a path. */
const CODE_SIGN = /^[$%] |[;{}\\]$|^[\w.$-]+ ?:?= ?\S| --?[a-z]|^[\w.$]+\(.*\)$|^\.{0,2}\/\w/im;
/** Markdown, a closed element, or the end of a sentence. */
const PROSE_SIGN = /`|\]\(|\*\*|<\/|\/>|\p{L}[.!?:]$|[。！？：]/mu;

type FailureTest = (range: Range) => boolean;

/** Code that other engines leave alone and MDX reads as Markdown: indented lines, `<pre>`, `<style>` and `<script>`. */
export function* findUnfencedCode({ document }: MdxPage, faults: readonly Problem[]): Generator<Problem> {
  const failures = faults
    .filter(({ messageId }) => messageId in SYNTAX_FAULTS || messageId in RENDER_FAULTS)
    .sort(byRange);
  const fails: FailureTest = ([start, end]) => (failures[indexAt(failures, end - 1)]?.range[0] ?? -1) >= start;
  for (const element of document.mdx.elements) {
    const problem = /^(?:pre|style|script)$/.test(element.name) ? liveContent(element, fails, document) : undefined;
    if (problem) yield problem;
  }
  if (!/^[ >]*(?: {4}|\t)/m.test(document.text)) return;
  let done = 0;
  for (const block of document.blocks) {
    const problem = block.first.start >= done ? indentedCode(block, fails, document) : undefined;
    if (problem) yield problem;
    done = problem?.extent?.[1] ?? done;
  }
}

function liveContent(element: JsxElement, fails: FailureTest, document: Document): Problem | undefined {
  const { name, open, close, children } = element;
  if (!close) return undefined;
  const content: Range = [open.range[1], close.range[0]];
  const isFailing = fails(content);
  const lines = linesInside(element, document);
  const hasParagraph =
    !open.inline &&
    lines.some(
      ({ block }) => block?.kind === 'paragraph' && block.first.start > content[0] && makesParagraph(block, document),
    );
  if (name === 'pre') {
    // On one line, or with elements and expressions in it, the content is JSX by intent.
    const isPlain = children.every((child) => child.name === 'code' || child.end === 'unclosed');
    if (!hasParagraph || !isPlain || element.end !== 'tag') return undefined;
  } else if (!(isFailing || hasParagraph) || /^\s*\{\s*(?:`|[\w.]+\()/.test(document.getText(content))) {
    return undefined;
  }
  const messageId = isFailing ? 'failingContent' : 'markdownContent';
  const problem = { range: open.range, extent: element.range, messageId } as const;
  if (name === 'pre') {
    return {
      ...problem,
      data: { name, advice: 'Use a code fence.' },
      ...fixOrSuggest(false, 'fence', fencingPre(element, document)),
    };
  }
  const escaped = document.getText(content).replace(/[\\`]|\$(?=\{)/g, '\\$&');
  const fix: FixFunction = (fixer) => fixer.replaceTextRange(content, `{\`${escaped}\`}`);
  const isOneBlock = document.standsAlone(element) || document.lineAt(content[0]) === document.lineAt(content[1]);
  return { ...problem, data: { name, advice: 'Wrap it in {`…`}.' }, fix: isOneBlock ? fix : undefined };
}

function fencingPre(element: JsxElement, document: Document): FixFunction | undefined {
  const code = element.children.find(({ name }) => name === 'code');
  const lines = linesInside(code ?? element, document);
  const [first, last] = [lines[0], lines.at(-1)];
  const { open, close } = code ?? element;
  if (
    !first ||
    !last ||
    !close ||
    !document.endsLine(open) ||
    !document.leadsLine(close) ||
    !document.standsAlone(element)
  )
    return undefined;
  const fence = fenceFor(lines);
  const { textStart, contentStart } = document.lineAt(element.range[0]);
  return (fixer) => [
    fixer.replaceTextRange([element.range[0], open.range[1]], fence),
    fixer.replaceTextRange(
      [last.next?.start ?? last.end, element.range[1]],
      first.prefix + document.getText([contentStart, textStart]) + fence,
    ),
  ];
}

/** Inside an element, an indent is layout. */
function indentedCode(block: Block, fails: FailureTest, document: Document): Problem | undefined {
  const { first, kind } = block;
  if (kind !== 'paragraph' || first.indent < CODE_INDENT || !first.previous?.blank) return undefined;
  if (elementAround(block, document) || itemAt(document.mdx.tags, first.textStart)) return undefined;
  const lines = indentedFrom(first);
  const last = lines.at(-1) ?? first;
  const source = lines.map(({ content }) => content.trimEnd()).join('\n');
  if (last.number < block.last.number || PROSE_SIGN.test(source) || lines.some((line) => line.isCode)) return undefined;
  const isCommand =
    /^[a-z][\w.-]*(?: \S+){1,7}$/.test(source) && first.previous.previous?.content.endsWith(':') === true;
  if (!CODE_SIGN.test(source) && !isCommand) return undefined;
  const extent: Range = [first.textStart, last.end];
  const fence = first.prefix + fenceFor(lines);
  const fix: FixFunction = (fixer) => {
    const code = lines.map((line) => (line.blank ? line.text : first.prefix + withoutIndent(line, first)));
    return fixer.replaceTextRange([first.start, last.end], [fence, ...code, fence].join(document.lineEnding));
  };
  const messageId = fails(extent) ? 'failingCode' : 'indentedCode';
  return { range: [first.textStart, first.end], extent, messageId, suggest: [{ messageId: 'fence', fix }] };
}

/** The lines that CommonMark would take for one block of code. */
function indentedFrom(first: Line): Line[] {
  const margin = marginOf(first);
  let last = first;
  for (let line = first.next; line && (line.blank || line.text.startsWith(margin)); line = line.next) {
    if (!line.blank) last = line;
  }
  return linesOf({ first, last });
}

const marginOf = (line: Line): string => line.text.slice(0, line.textStart - line.start);

const withoutIndent = (line: Line, first: Line): string => line.text.slice(marginOf(first).length);

function fenceFor(lines: readonly Line[]): string {
  const longest = lines.reduce((most, { content }) => Math.max(most, /^`*/.exec(content)?.[0].length ?? 0), 2);
  return '`'.repeat(longest + 1);
}
