import { math } from 'micromark-extension-math';
import type { Extension, TokenizeContext } from 'micromark-util-types';
import { endsMath, mathFenceOf, togglesFormula } from '../scan/math-edges.js';
import { lineBlock, type LinePart } from './line-blocks.js';

const indentOf = (line: string): number => line.search(/[^ \t]|$/);

/** micromark closes a block only at dollar signs that have a line to themselves, and so misses `\end{align}$$`. */
const mathBlock = lineBlock('mathBlock', (opening, context) => {
  const fence = mathFenceOf(opening);
  if (fence === undefined || (context.interrupt && hasOpenFormula(context))) return undefined;
  const [, before] = context.events.at(-1) ?? [];
  const indent = before?.type === 'linePrefix' ? before.end.offset - before.start.offset : 0;
  return {
    type: 'mathFlow',
    endsBefore: (line) => endsMath(line.slice(indentOf(line)), opening),
    endsWith: (line, isFirst) => !isFirst && line.includes(fence),
    partsOf: (line, isFirst) => (isFirst ? [fenceParts(line)] : contentParts(line, fence, indent)),
  };
});

/** Whether the paragraph that is being read has begun a formula and not ended it. */
function hasOpenFormula(context: TokenizeContext): boolean {
  let isOpen = false;
  for (let at = context.events.length - 1; at >= 0; at--) {
    const [direction, token] = context.events[at] ?? [];
    if (token?.type === 'content') return direction === 'enter' && isOpen;
    if (direction === 'exit' && token?.type === 'chunkContent' && togglesFormula(context.sliceSerialize(token)))
      isOpen = !isOpen;
  }
  return false;
}

function fenceParts(text: string): LinePart {
  const marks = text.search(/[^$]|$/);
  const space = indentOf(text.slice(marks));
  const rest = text.length - marks - space;
  const meta: LinePart[] = rest > 0 ? [['mathFlowFenceMeta', [['data', rest]]]] : [];
  return ['mathFlowFence', [['mathFlowFenceSequence', marks], ['whitespace', space], ...meta]];
}

function contentParts(line: string, fence: string, indent: number): LinePart[] {
  const closer = line.indexOf(fence);
  const prefix = closer === indentOf(line) ? closer : Math.min(indent, indentOf(line));
  const valueEnd = closer < 0 ? line.length : closer;
  const value: LinePart[] = [
    ['linePrefix', prefix],
    ['mathFlowValue', valueEnd - prefix],
  ];
  if (closer < 0) return value;
  const marks = line.slice(closer).search(/[^$]|$/);
  return [
    ...value,
    [
      'mathFlowFence',
      [
        ['mathFlowFenceSequence', marks],
        ['lineText', line.length - closer - marks],
      ],
    ],
  ];
}

export function mathSyntax(): Extension {
  return { text: math().text, flow: { ['$'.charCodeAt(0)]: mathBlock } };
}
