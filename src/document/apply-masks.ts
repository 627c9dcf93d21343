import { endsLine, lineStartBefore } from './line-edges.js';
import type { Mask } from './masks.js';
import { MDX_FILLER } from './mdx/filler.js';

const FENCE = /`{3,}|~{3,}/y;

/**
 * Overwrites the front matter and the masks with filler of the same length, so every offset still points into the
 * source. The filler is what the engine would hand to its Markdown parser: one word, or nothing.
 */
export function applyMasks(text: string, bodyStart: number, masks: readonly Mask[]): string {
  if (bodyStart === 0 && masks.length === 0) return text;
  const pieces = [text.slice(0, bodyStart).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length))];
  let done = bodyStart;
  for (const { range, role } of joinSilentNeighbours(text, masks)) {
    const [start, end] = range;
    const filler = role === 'text' ? fillLineByLine(text.slice(start, end)) : fill(text, { range, role });
    pieces.push(text.slice(done, start), filler);
    done = start + filler.length;
  }
  pieces.push(text.slice(done));
  return pieces.join('');
}

function fill(text: string, { range: [start, end], role }: Mask): string {
  const length = end - start;
  if (role === 'block') return MDX_FILLER.repeat(length);
  // The punctuation at both ends decides whether a `*` beside it is emphasis.
  if (role === 'tag') return `<${MDX_FILLER.repeat(length - 2)}>`;
  if (role === 'braces') return `{${'x'.repeat(length - 2)}}`;
  if (role !== 'word') {
    const lineStart = lineStartBefore(text, start);
    // Between table rows, `{%- if x -%}` must not become a blank line.
    const joinsLines = role === 'joining' && lineStart >= 0 && followsText(text, lineStart);
    if (endsLine(text, end) && !joinsLines) return ' '.repeat(length);
    // {% raw %}```yaml: the fence moves to the front, where the engine will see it.
    FENCE.lastIndex = end;
    const fence = lineStart >= 0 ? FENCE.exec(text)?.[0] : undefined;
    if (fence) return fence + ' '.repeat(length);
  }
  // <{{ site.email }}> must not become a tag.
  const opensTag = text[start - 1] === '<' || (text[start - 1] === '/' && text[start - 2] === '<');
  return (opensTag ? '0' : 'x').padEnd(length, 'x');
}

/** Keeps the line structure, quote marks included, since the text may lie in a container or a fence. */
function fillLineByLine(source: string): string {
  return source.replace(/[^\s>].*/g, (rest) => (/^(`{3}|~{3})/.test(rest) ? rest : 'x'.repeat(rest.length)));
}

function followsText(text: string, lineStart: number): boolean {
  const previousEnd = lineStart - (text.startsWith('\r\n', lineStart - 2) ? 2 : 1);
  return lineStart > 0 && lineStartBefore(text, previousEnd) < 0;
}

/** `{% endif %} {% endfor %}` prints as little as one tag does. */
function joinSilentNeighbours(text: string, masks: readonly Mask[]): Mask[] {
  const isSilent = ({ role }: Mask): boolean => role === 'silent' || role === 'joining';
  const joined: Mask[] = [];
  for (const mask of masks) {
    const last = joined.at(-1);
    if (last && isSilent(last) && isSilent(mask) && /^[ \t]*$/.test(text.slice(last.range[1], mask.range[0]))) {
      const role = last.role === 'joining' ? last.role : mask.role;
      joined[joined.length - 1] = { range: [last.range[0], mask.range[1]], role };
    } else {
      joined.push(mask);
    }
  }
  return joined;
}
