import type { Container, Document, Line, Range } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';

/** White space that no container asks for. */
export interface Indent {
  readonly range: Range;
  /** The container whose prefix it follows. */
  readonly after: Container | undefined;
  /** The container whose marker follows it. Undefined when the line's text does. */
  readonly before: Container | undefined;
}

/** The spare white space before each marker of a line and before its text, from left to right. */
export function indentsOf({ text }: Document, line: Line): Indent[] {
  const indents: Indent[] = [];
  let at = line.start;
  let after: Container | undefined;

  function skipSpare(before: Container | undefined): void {
    const start = at;
    while (text[at] === ' ' || text[at] === '\t') at++;
    if (at > start) indents.push({ range: [start, at], after, before });
  }

  for (const container of containersFrom(line.lazy ? line.continued : line.container)) {
    const width = container.prefix.length - (container.parent?.prefix.length ?? 0);
    if (container.type === 'blockquote') {
      skipSpare(container);
      at += text[at + 1] === ' ' || text[at + 1] === '\t' ? 2 : 1;
    } else if (container.start >= line.start) {
      skipSpare(container);
      while (at < line.textStart && text[at] !== ' ' && text[at] !== '\t') at++;
      while (at < line.contentStart && (text[at] === ' ' || text[at] === '\t')) at++;
    } else {
      for (let left = width; left > 0 && (text[at] === ' ' || text[at] === '\t'); at++)
        left -= text[at] === ' ' ? 1 : 4;
    }
    after = container;
  }
  if (at < line.textStart) skipSpare(undefined);
  return indents;
}
