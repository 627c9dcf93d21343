import type { Document, Line } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { codeOf } from '../shared/code-blocks.js';
import { indentsOf, type Indent } from '../shared/indents.js';
import { isCommentText, isWithin } from '../shared/lines.js';
import { startsList } from '../shared/lists.js';
import { flag } from '../shared/options.js';
import { reportMoves, type Move } from '../shared/marker-moves.js';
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
      if (!isWithin(line, 'blockquote')) continue;
      for (const indent of indentsOf(document, line)) {
        if (indent.after?.type !== 'blockquote' || isContent(document, line, indent)) continue;
        const { range, before } = indent;
        if (followsClosedContainer(document, line, indent)) continue;
        const item = before?.type === 'listItem' ? before : undefined;
        if (!list_items && (item || isInList(document, line, indent))) continue;
        moves.push({ edit: { range, text: '' }, item, finding: { range, messageId: 'extra' } });
      }
    }
    reportMoves(context, moves);
  },
});

/** Whether a list has begun before the indent, on this line or above. */
function isInList(document: Document, line: Line, { range }: Indent): boolean {
  return containersFrom(line.container).some(
    (item) => item.type === 'listItem' && (item.start < range[0] || !startsList(document, item)),
  );
}

/** A list or a quote that starts where another ends may be an attempt to nest it, so its indent is not spare. */
function followsClosedContainer(document: Document, line: Line, { before, after }: Indent): boolean {
  if (!before || before.start < line.start) return false;
  if (before.type === 'listItem' && !startsList(document, before)) return false;
  return containersFrom(line.previous?.container).some(({ parent }) => parent === after);
}

/** In code and HTML, white space belongs to the text. The indent of a fence is taken off the lines of its code. */
function isContent(document: Document, line: Line, { before, range }: Indent): boolean {
  if (before && (before.start >= line.start || line.block?.first === line)) return false;
  if (line.kind === 'html' || isCommentText(document, range[0])) return true;
  const code = codeOf(document, line);
  if (code) return !code.fence || (!before && code.block.first.indent === 0);
  if (before || line.block?.first === line) return false;
  if (line.kind === 'paragraph') return document.inlineTokenAt(range[0], 'codeText') !== undefined;
  return line.kind === 'fencedCode' || (line.kind === 'table' && line.previous === line.block?.first);
}
