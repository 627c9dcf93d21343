import type { Document, Line } from '../../../src/rule-api.js';
import { isLineOfCode } from '../shared/code-blocks.js';
import { indentsOf, type Indent } from '../shared/indents.js';
import { isCommentText, isWithin } from '../shared/lines.js';
import { flag } from '../shared/options.js';
import { reportMoves, type Move } from '../shared/relayout.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD027'],
    tags: ['blockquote', 'whitespace', 'indentation'],
    docs: { description: 'Disallow extra spaces after the > of a quote' },
    fixable: true,
    triggers: ['>  ', '> \t', '>\t'],
    messages: { extra: 'Put just one space after the ">".' },
  },
  options: { list_items: flag(true) },
  check(context, { list_items }) {
    const { document } = context;
    const moves: Move<'extra'>[] = [];
    for (const line of document.lines) {
      if (!isWithin(line, 'blockquote') || (!list_items && isWithin(line, 'listItem'))) continue;
      for (const indent of indentsOf(document, line)) {
        if (indent.after?.type !== 'blockquote' || isContent(document, line, indent)) continue;
        const { range, before } = indent;
        const item = before?.type === 'listItem' ? before : undefined;
        moves.push({ edit: { range, text: '' }, item, finding: { range, messageId: 'extra' } });
      }
    }
    reportMoves(context, moves);
  },
});

/** In code and HTML, white space belongs to the text. A fence lends its own indent to its first line only. */
function isContent(document: Document, line: Line, { before, range }: Indent): boolean {
  if (before) return false;
  if (line.kind === 'html' || isCommentText(document, range[0])) return true;
  if (line.kind === 'fencedCode' && isLineOfCode(document, line)) return line.block?.first.indent === 0;
  if (line.kind === 'indentedCode') return true;
  return (
    line.kind === 'paragraph' &&
    line.block?.first !== line &&
    document.inlineTokenAt(range[0], 'codeText') !== undefined
  );
}
