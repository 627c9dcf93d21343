import { linesOf, type Block, type Document, type Line } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { maskedContent } from '../../shared/lines.js';
import { perPage } from '../../shared/per-page.js';

export interface CodeBlock {
  readonly block: Block;
  /** The backticks or tildes that open it. Undefined for indented code. */
  readonly fence: string | undefined;
  /** What follows the opening fence, trimmed. */
  readonly info: string;
  readonly language: string;
  /** False when only the end of its container or of the page ends it. */
  readonly isClosed: boolean;
  /** The lines of code, without the fences. */
  readonly lines: readonly Line[];
}

export const codeBlocksOf = perPage((document): ReadonlyMap<Block | undefined, CodeBlock> => {
  const found = new Map<Block, CodeBlock>();
  for (const block of document.blocks) {
    if (block.kind === 'fencedCode') {
      found.set(block, readFenced(document, block));
    } else if (block.kind === 'indentedCode' && !isBlockSettings(block)) {
      found.set(block, { block, fence: undefined, info: '', language: '', isClosed: true, lines: linesOf(block) });
    }
  }
  return found;
});

export function fencedBlocksOf(document: Document): CodeBlock[] {
  return [...codeBlocksOf(document).values()].filter(({ fence }) => fence !== undefined);
}

/** The language without the options that touch it. Empty when the fence has options alone. */
export function languageOf({ targets }: Page, { language }: CodeBlock): string {
  if (!targets.some((target) => target.fenceOptions)) return language;
  // MyST and Quarto write ```{python}.
  if (/^\{[a-z.]/i.test(language)) return language;
  return /^[\w-]+=["'{]/.test(language) ? '' : language.replace(/[{[:,].*/, '');
}

/** The YAML that is indented directly under `/// note`. */
function isBlockSettings({ first }: Block): boolean {
  return first.previous?.kind === 'slashFence' && /\w/.test(first.previous.content);
}

function readFenced(document: Document, block: Block): CodeBlock {
  const { first, last } = block;
  const opening = maskedContent(document, first);
  const fence = /^(?:`+|~+)/.exec(opening)?.[0] ?? '';
  const info = opening.slice(fence.length).trim();
  const closing = maskedContent(document, last);
  const mayClose = last !== first && (last.indent < 4 || !document.dialect.indentedCode);
  const isClosed = mayClose && closing.startsWith(fence) && /^(?:`+|~+)[ \t]*$/.test(closing);
  const lines = linesOf(block).slice(1, isClosed ? -1 : undefined);
  return { block, fence, info, language: info.split(/[ \t]/, 1)[0] ?? '', isClosed, lines };
}

const codeByLine = perPage((document) => {
  const found = new Map<Line, CodeBlock>();
  for (const code of codeBlocksOf(document).values()) {
    for (const line of code.lines) found.set(line, code);
    if (code.fence) continue;
    // An editor that indents a block also indents the blank lines under it.
    const below: Line[] = [];
    for (let line = code.block.last.next; line?.kind === 'blank'; line = line.next) below.push(line);
    for (const line of below.slice(0, below.findLastIndex(({ indent }) => indent >= 4) + 1)) found.set(line, code);
  }
  return found;
});

/** The block that has this line as code. A fence is not code. */
export function codeOf(document: Document, line: Line): CodeBlock | undefined {
  return line.isCode || line.kind === 'blank' ? codeByLine(document).get(line) : undefined;
}
