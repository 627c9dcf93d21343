import type { Document, Line } from '../../src/rule-api.js';
import { isInCodeElement } from './verbatim.js';

/** An issue number, a colour, a shebang, a preprocessor line, a row of tags, or too many hashes for a heading. */
const NO_HEADING = /^#(?:\d+(?![\d.])|[\da-f]{6}\b|!|(?:include|define|ifn?def|if|endif|pragma)\b|\S+ #\w|#{6})/i;

/** Whether a line that starts with `#Word` can only be a heading that lacks its space. */
export function isMeantAsHeading(document: Document, line: Line): boolean {
  if (line.kind !== 'paragraph' || NO_HEADING.test(line.content) || isInCodeElement(line.textStart, document))
    return false;
  if (line.block?.first === line) return true;
  // Wrapped prose can have a #channel or a #tag at the start of a line.
  return (
    !/^#\p{Ll}/u.test(line.content) &&
    document.inlineTokenAt(line.textStart, 'codeText', 'link', 'emphasis', 'strong') === undefined
  );
}
