import { linesOf, type Document, type FixFunction, type Line, type SlashBlock } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Finding } from './messages.js';
import { marginOf, quoteDepthOf } from '../../shared/margins.js';
import { STEP, shift } from './margins.js';

const RAW_ELEMENT = /^(?:canvas|math|option|pre|script|style|textarea)(?![\w-])/i;
const OPTION = /^[\w-]+:(?:\s|$)/;

const fenceOf = (line: Line): string => /^\/+/.exec(line.content)?.[0] ?? '';

/** Blocks that are not closed, are closed too early, or hold raw content at the margin. */
export function checkSlashFences(blocks: readonly SlashBlock[], document: Document): Finding[] {
  const findings: Finding[] = [];
  const lastClosed = new Map<string, SlashBlock>();
  for (const block of blocks) {
    const fence = fenceOf(block.open);
    const range = textRangeOf(block.open);
    if (!block.close) findings.push({ range, messageId: 'unclosed', data: { fence } });
    else if (range[0] < (lastClosed.get(fence)?.range[1] ?? 0)) findings.push({ range, messageId: 'sameFence' });
    else {
      lastClosed.set(fence, block);
      findings.push(...checkRawContent(block, block.close));
    }
  }
  // Beside an open block, a stray fence is the same slip. On a page with no block, it is an ornament.
  if (blocks.length === 0 || document.slashBlocks.some(({ close }) => !close)) return findings;
  const closers = new Set(document.slashBlocks.map(({ close }) => close));
  const strays = document.blocks.filter(
    ({ kind, first }) => kind === 'slashFence' && !closers.has(first) && first.content.trimEnd() === fenceOf(first),
  );
  return [...findings, ...strays.map(({ first }): Finding => ({ range: textRangeOf(first), messageId: 'strayFence' }))];
}

/** Python-Markdown takes HTML at the margin out of the page before the block sees it. */
function checkRawContent({ name, argument, open }: SlashBlock, close: Line): Finding[] {
  if (name.toLowerCase() !== 'html') return [];
  const depth = quoteDepthOf(open);
  const wanted = (marginOf(open, depth)?.columns ?? 0) + STEP;
  const lines = linesOf({ first: open, last: close })
    .slice(1, -1)
    .flatMap((line) => marginOf(line, depth) ?? []);

  // Options are the indented lines directly under the opening fence.
  const hasOptions = lines[0]?.columns === wanted && OPTION.test(lines[0].text);
  const afterOptions = hasOptions ? lines.findIndex(({ columns, isBlank }) => isBlank || columns < wanted) : 0;
  const mode =
    lines
      .slice(0, afterOptions)
      .map((option) => /^markdown:\s*["']?(\w+)/.exec(option.text)?.[1])
      .find(Boolean) ?? 'auto';
  const isRaw = mode === 'auto' ? RAW_ELEMENT.test(argument) : mode === 'raw' || mode === 'html';
  const content = afterOptions < 0 ? [] : lines.slice(afterOptions).filter(({ isBlank }) => !isBlank);
  const [first] = content;
  if (!isRaw || !first) return [];

  const lacking = content.reduce((most, { columns }) => Math.max(most, wanted - columns), 0);
  const needsGap = first === lines[afterOptions];
  if (lacking === 0 && !needsGap) return [];
  const fix: FixFunction = (fixer) => [
    ...(needsGap ? [fixer.insertBlankLineBefore(first.line)] : []),
    ...shift(content, lacking, fixer),
  ];
  return [{ range: [first.range[1], first.line.end], messageId: 'rawContent', fix }];
}
