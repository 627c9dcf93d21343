import type { Fix } from './messages.js';

/** A fix without the text at its ends that it leaves as it is. */
export function changedPart(source: string, { range, text }: Fix): Fix {
  let [start, end] = range;
  let [from, to] = [0, text.length];
  while (start < end && from < to && source[start] === text[from]) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && source[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1];
  return { range: [start, end], text: text.slice(from, to) };
}
