import type { Container, Document, FixFunction, Line, Range } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { codeOf } from '../shared/code-blocks.js';
import { isCommentText, isVerbatimHtml } from '../shared/lines.js';

import { flag, integer } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { perPage } from '../../shared/per-page.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD009'],
    tags: ['whitespace'],
    docs: { description: 'Disallow white space at the end of a line' },
    fixable: true,
    hasSuggestions: true,
    messages: {
      trailing: 'This line ends in white space. Remove it.',
      breakWidth: 'These spaces make a line break. Use exactly {{wanted}}.',
      break: 'These spaces make a line break. Write it as <br>, or remove them.',
      remove: 'Remove the white space.',
    },
  },
  options: { br_spaces: integer(2), code_blocks: flag(false), list_item_empty_lines: flag(false), strict: flag(false) },
  check({ document, report }, { br_spaces, code_blocks, list_item_empty_lines, strict }) {
    const wanted = br_spaces < 2 ? 0 : br_spaces;
    for (const line of document.lines) {
      const count = line.text.length - line.text.trimEnd().length;
      if (count === 0 || (!code_blocks && codeOf(document, line))) continue;
      if (isCommentText(document, line.end - 1) || (list_item_empty_lines && itemLinesOf(document).has(line))) continue;
      if (count === wanted && (!strict || (line.kind === 'paragraph' && wrapsProse(document, line)))) continue;

      const range: Range = [line.end - count, line.end];
      const remove: FixFunction = (fixer) => fixer.removeRange(range);
      const suggest = [{ messageId: 'remove', fix: remove }] as const;
      if (!makesBreak(document, line)) {
        report({ range, messageId: 'trailing', ...(isIdle(document, line, range) ? { fix: remove } : { suggest }) });
      } else if (wanted === 0 || count === wanted) {
        report({ range, messageId: 'break', suggest });
      } else {
        const fix: FixFunction = (fixer) => fixer.replaceTextRange(range, ' '.repeat(wanted));
        report({ range, messageId: 'breakWidth', data: { wanted }, fix });
      }
    }
  },
});

function hasTextBelow({ block, next, kind }: Line): boolean {
  return next?.block === block && (kind === 'paragraph' || (kind === 'heading' && next !== block?.last));
}

/** Whether the line ending is one between two lines of prose, and not in code or a link definition. */
function wrapsProse(document: Document, line: Line): boolean {
  return (
    hasTextBelow(line) &&
    document.inlineTokenAt(line.end) !== undefined &&
    !document.inlineTokenAt(line.end, 'codeText', 'definition')
  );
}

function makesBreak(document: Document, line: Line): boolean {
  return line.text.endsWith('  ') && wrapsProse(document, line) && !document.inlineTokenAt(line.end, 'htmlText');
}

/** Whether the page renders the same without this white space. */
function isIdle(document: Document, line: Line, [start]: Range): boolean {
  const kept = document.text.slice(Math.min(line.textStart, start), start);
  if (kept.endsWith('\\') && hasTextBelow(line)) return false;
  // A no-break space is content: it keeps an empty paragraph open, and `-` from being a list.
  if (/[^ \t]/.test(document.text.slice(start, line.end)) && !/^[\p{L}*_[(`].*[\p{L}\p{N}]/u.test(kept)) return false;
  return !isVerbatimHtml(document, start);
}

/** The lines of list items, apart from the gaps and the blocks that start below an item's last paragraph. */
const itemLinesOf = perPage((document) => {
  const found = new Set<Line>();
  const withTextBelow = new Set<Container | undefined>();
  for (const line of document.lines.toReversed()) {
    if (line.kind === 'paragraph') withTextBelow.add(line.container);
    const items = containersFrom(line.container).filter(({ type }) => type === 'listItem');
    const goesOn = line.block !== undefined && line.block.first !== line;
    const isInner = (item: Container): boolean => item.start >= line.start || withTextBelow.has(item);
    if (items.length > 0 && (goesOn || (line.blank ? items : items.slice(-1)).some(isInner))) found.add(line);
  }
  return found;
});
