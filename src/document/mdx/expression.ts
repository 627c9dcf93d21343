import type { Range } from '../position.js';
import { parseExpression, skipTrivia, type SyntaxFault } from './javascript.js';
import { namesReadBy } from './names.js';
import { restOf, type Stretch } from './stretch.js';
import type { MdxExpression, MdxFault } from './types.js';

/** A fence ends the search for a brace, and a brace in a code span or a template string does not count. */
const BRACE_OR_CODE = /[{}]|\\[^]|```|`[^`]*`/g;

/**
 * Reads the braces at an offset. micromark's extension for expressions parses again at every `}`, which takes
 * quadratic time on a large prop. One parse finds the same end.
 */
export function readExpression(
  stretch: Stretch,
  offset: number,
  place: MdxExpression['place'] | 'spread',
): MdxExpression | MdxFault {
  const source = restOf(stretch, offset);
  const fail = (fault: SyntaxFault, from: number): MdxFault => {
    stretch.reading.countReread(fault.readUpTo, offset);
    const kind = place === 'text' || place === 'block' ? 'invalid-expression' : 'invalid-attribute';
    return { kind, range: meantRange(stretch, offset), offset: offset + from + fault.at, reason: fault.reason };
  };
  const expected = (what: string, at: number): MdxFault => fail({ reason: `Expected ${what}`, at, readUpTo: at }, 0);

  let start = skipTrivia(source, 1);
  if (place === 'spread') {
    if (!source.startsWith('...', start)) return expected('`...`', start);
    start += '...'.length;
  }
  const isEmpty = source[start] === '}' && (place === 'text' || place === 'block');
  const node = isEmpty ? undefined : parseExpression(source.slice(start), offset);
  if (node && 'reason' in node) return fail(node, start);
  const last = skipTrivia(source, start + (node?.end ?? 0));
  if (source[last] !== '}') return expected('`}`', last);
  if (place === 'spread' && node?.type === 'SequenceExpression') return expected('one spread', start);
  return {
    type: 'mdxExpression',
    value: stretch.reading.text.slice(offset + 1, offset + last),
    place: place === 'spread' ? 'attribute' : place,
    nodeType: node?.type,
    reads: node ? namesReadBy(node, offset + start) : [],
    ...stretch.reading.locate([offset, offset + last + 1]),
  };
}

/** From a brace to its partner, by counting. With no partner, the brace alone. */
function meantRange(stretch: Stretch, offset: number): Range {
  const source = restOf(stretch, offset);
  let depth = 0;
  let readUpTo = source.length;
  for (const { index, 0: mark } of source.matchAll(BRACE_OR_CODE)) {
    if (mark === '{') depth++;
    if (mark === '}' && --depth === 0) return [offset, offset + index + 1];
    if (mark !== '```') continue;
    readUpTo = index;
    break;
  }
  stretch.reading.countReread(readUpTo, offset);
  return [offset, offset + 1];
}
