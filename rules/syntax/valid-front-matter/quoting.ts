import type { Document, FixFunction, FrontMatter, Range } from '../../../src/rule-api.js';
import { faultIn } from './parse-faults.js';

const KEY = { yaml: /^\s*(?:- +)?[^\s"'#[{-]\S*?(?: \S+?)??:[ \t]+|^\s*- +/, toml: /^\s*[\w.-]+ *= */, json: /$^/ };

/** The edit that puts the value on the line of a fault in quotes, if the front matter then parses past that line. */
export function quoting(
  document: Document,
  frontMatter: FrontMatter,
  offset: number,
  duplicateKeys: boolean,
): FixFunction | undefined {
  const { format, valueRange } = frontMatter;
  const line = document.lineAt(offset);
  const key = KEY[format].exec(line.text)?.[0];
  if (key === undefined) return undefined;
  const value = line.text.slice(key.length).trimEnd();
  const range: Range = [line.start + key.length, line.start + key.length + value.length];
  // In 'It's here' the outer marks were meant as quotes, and so is the one of "Never closed.
  const quoted = JSON.stringify(/^(["'])(.*)\1$/.exec(value)?.[2] ?? value.replace(/^(["'])(?!.*\1)/, ''));
  const above = document.text.slice(valueRange[0], range[0]) + quoted;
  const next = faultIn({ format, value: above + document.text.slice(range[1], valueRange[1]) }, duplicateKeys);
  const goesOn = /^\s+\S/.test(line.next?.text ?? '') && next !== undefined;
  return value === '' || goesOn || (next && next.offset <= above.length)
    ? undefined
    : (fixer) => fixer.replaceTextRange(range, quoted);
}
