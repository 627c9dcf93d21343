import { readExpression } from './expression.js';
import { restOf, type Stretch } from './stretch.js';
import type { MdxExpression, MdxFault } from './types.js';

/** A tag with its JavaScript and its unquoted values taken out, so that one fault in them does not hide the next. */
export interface TagOutline {
  /** As long as the tag's source. It ends in `>` unless another `<` or the end of the stretch comes first. */
  readonly source: string;
  readonly expressions: readonly MdxExpression[];
  readonly faults: readonly MdxFault[];
}

const QUOTED = `"[^"]*"|'[^']*'`;
const UNQUOTED = `[“”][^“”<>]*[“”]|[^\\s"'{<>=][^\\s<>]*?(?=[\\s<]|/?>|$)`;
const PART = new RegExp(`=\\s*(?:${QUOTED}|(${UNQUOTED})|(\\{))|[{<>]`, 'g');
const ATTRIBUTE_NAME = /\s[\p{L}_$][\p{L}\p{N}_$:-]*\s*$/u;
const LONGEST_NAME = 100;

export function outlineTag(stretch: Stretch, offset: number): TagOutline {
  const rest = restOf(stretch, offset);
  const expressions: MdxExpression[] = [];
  const faults: MdxFault[] = [];
  let source = '';
  const fill = (start: number, filler: string): void => {
    source += rest.slice(source.length, start) + filler;
  };
  for (let at = 1; ; at = source.length) {
    PART.lastIndex = at;
    const match = PART.exec(rest);
    const [part = '', unquoted, brace] = match ?? [];
    const index = match?.index ?? rest.length;
    const end = index + part.length;
    if (part === '' || part === '<' || part === '>') {
      fill(index, part === '>' ? part : '');
      return { source, expressions, faults };
    }
    if (unquoted && ATTRIBUTE_NAME.test(rest.slice(Math.max(source.length, index - LONGEST_NAME), index))) {
      // In <a href=/docs/> the slash belongs to the address.
      const slash = /^<a\s/.test(rest) && rest[end] === '/' ? 1 : 0;
      const start = offset + end - unquoted.length;
      faults.push({ kind: 'unquoted-value', range: [start, offset + end + slash], offset: start });
      fill(index, ' '.repeat(part.length + slash));
    } else if (!unquoted && part.endsWith('{')) {
      const read = readExpression(stretch, offset + end - 1, brace ? 'attribute' : 'spread');
      if ('kind' in read) faults.push(read);
      else expressions.push(read);
      const length = read.range[1] - read.range[0];
      fill(end - 1, length > 1 ? `{${'x'.repeat(length - 2)}}` : '{');
    } else {
      fill(end, '');
    }
  }
}
