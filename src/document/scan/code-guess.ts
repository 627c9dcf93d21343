import { itemAt, type Spanned } from '../position.js';
import { guessCodeSpans } from './code-spans.js';
import { scanOutline, type Outline, type ScanInput } from './index.js';
import type { Block, Line } from './line.js';

/** Tells code from prose before any mask exists, for syntax that counts outside code alone. It scans on first use. */
export function guessCodeIn(input: ScanInput): (offset: number) => boolean {
  let outline: Outline | undefined;
  const spansByBlock = new Map<Block, Spanned[]>();
  return (offset) => {
    outline ??= scanOutline(input);
    const { block, isCode } = outline.lines[input.locator.lineIndexAt(offset)] as Line;
    if (isCode || !block || block.kind === 'html') return isCode;
    let spans = spansByBlock.get(block);
    if (!spans) {
      spans = guessCodeSpans(input.text, [block.first.start, block.last.end]).map((range) => ({ range }));
      spansByBlock.set(block, spans);
    }
    return itemAt(spans, offset) !== undefined;
  };
}
