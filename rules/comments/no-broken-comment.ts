import { BLOCK_TAG_NAMES, defineRule, describeTargets, itemAt, linesOf } from '../../src/rule-api.js';
import type { Block, Comment, Container, Document, FixFunction, Range } from '../../src/rule-api.js';
import { appliesToNextLine } from '../shared/attached-comment.js';
import { markdownSyntaxOf } from '../shared/markdown-syntax.js';
import { CLOSER, findMistypedComments, isVerbatimAt, type MistypedComment } from './mistyped.js';
import { readsAsProse } from './prose.js';
import { moveBelowTable, moveIntoRow, rowCutOffBy } from './table-comment.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow comments that show, or that swallow the text around them', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<!', '<--'],
    messages: {
      unclosed: 'This comment is not closed, so it hides the text below it. End it with `-->`.',
      unclosedInline:
        'This comment shows as text, because it does not end in the paragraph where it starts. Start it on a line of its own.',
      mistyped: 'This comment shows as text. Write `<!--` and `-->` with plain hyphens.',
      nested:
        'Comments do not nest: the first `-->` ends this one, and the rest shows as text. Remove the inner `<!--` and `-->`.',
      dashes:
        'This comment shows as text on {{engines}}, because inside a paragraph it may not hold `--`. Remove the extra hyphens.',
      trailing:
        'This {{syntax}} shows as plain text on {{engines}} because a comment starts its line. Move it to the next line.',
      inTable:
        'This comment ends the table, so the rows below show as plain text. Move it into a cell or below the table.',
      split:
        'A blank line ends the HTML block in the middle of this comment, so on {{engines}} it hides the rest of the page. Remove the blank line.',
      indented: 'This comment shows as a code block because it is indented. Remove the indent.',
      close: 'Close the comment at the end of its paragraph.',
      makeComment: 'Make it a comment.',
      spaceDashes: 'Put a space between the hyphens.',
      moveBelow: 'Move it below the table.',
      dedent: 'Remove the indent.',
    },
  },
  create({ document, targets, report }) {
    const commonMark = targets.filter((target) => target.htmlBlockEnd === 'blank-line');
    const strict = targets.filter((target) => target.strictInlineComments);
    const openerOf = ({ range: [start] }: Comment): Range => [start, start + 4];

    function checkMistyped({ range, opener, closer, isDoubtful }: MistypedComment): void {
      if (!closer) return report({ range, messageId: 'unclosedInline' });
      const fix: FixFunction = (fixer) => [
        fixer.replaceTextRange(opener, '<!--'),
        fixer.replaceTextRange(closer, '-->'),
      ];
      report({
        range,
        messageId: 'mistyped',
        ...(isDoubtful ? { suggest: [{ messageId: 'makeComment', fix }] } : { fix }),
      });
    }

    /** It has no `-->`, or it borrows that of a later comment. */
    function checkEnd(comment: Comment): boolean {
      const inner = comment.value.indexOf('<!--');
      if (comment.closed && inner < 0 && !document.getText(comment).endsWith('--!>')) return false;
      const [start] = comment.valueRange;
      const own = document.masked.slice(start, inner < 0 ? comment.range[1] : start + inner);
      const paragraph = own.slice(0, /(?:\n|\r(?!\n))[ \t>]*[\r\n]/.exec(own)?.index).trimEnd();
      const typo = new RegExp(`(?:${CLOSER.source})(?=[ \\t]*$)`, 'm').exec(paragraph);
      if (typo) {
        const closer: Range = [start + typo.index, start + typo.index + typo[0].length];
        report({
          range: openerOf(comment),
          messageId: 'unclosed',
          fix: (fixer) => fixer.replaceTextRange(closer, '-->'),
        });
      } else if (comment.closed && hasStrayCloserAfter(comment, document)) {
        report({ range: openerOf(comment), messageId: 'nested' });
      } else if (!comment.closed || paragraph.length < own.trimEnd().length) {
        const end = start + paragraph.length;
        const fix: FixFunction = (fixer) => fixer.insertTextAfterRange([end, end], ' -->');
        report({ range: openerOf(comment), messageId: 'unclosed', suggest: [{ messageId: 'close', fix }] });
      }
      return true;
    }

    function checkDashes(comment: Comment): void {
      const { value, valueRange } = comment;
      if (strict.length === 0 || !/--|-$/.test(document.masked.slice(...valueRange))) return;
      // <!--- x ---> and "x -- y" have one reading. `--flag` may be quoted for a reason.
      const mended = value.replace(/^-+|-+$/g, '').replace(/(?<=[\s\p{L}])--+(?=\s)|(?<=\p{L})--(?=\p{L})/gu, '—');
      const write =
        (text: string): FixFunction =>
        (fixer) =>
          fixer.replaceTextRange(valueRange, text);
      const isSure = !mended.includes('--') && (!document.isMasked(comment) || !mended.includes('—'));
      const spaced = { messageId: 'spaceDashes', fix: write(mended.replace(/-(?=-)/g, '- ')) } as const;
      const data = { engines: describeTargets(strict) };
      report({
        node: comment,
        messageId: 'dashes',
        data,
        ...(isSure ? { fix: write(mended) } : { suggest: [spaced] }),
      });
    }

    function checkTable(comment: Comment): void {
      const row = rowCutOffBy(comment, document);
      if (!row || !targets.some((target) => target.pipeTables)) return;
      const below = moveBelowTable(comment, row, document);
      // A marker or a directive means something where it stands.
      const isPlaced =
        /\b(?:start|begin|end|disable|enable)\b/i.test(comment.value) || appliesToNextLine(document.getText(comment));
      const fix = moveIntoRow(comment, row, document) ?? below;
      report({
        node: comment,
        messageId: 'inTable',
        ...(isPlaced ? { suggest: [{ messageId: 'moveBelow', fix: below }] } : { fix }),
      });
    }

    function checkSplit(comment: Comment): void {
      const [first, last] = [document.lineAt(comment.range[0]), document.lineAt(comment.range[1] - 1)];
      if (first.block === last.block || commonMark.length === 0) return;
      const lines = linesOf({ first, last });
      const blanks = lines.filter((line) => line.blank);
      const staysInContainer = lines.every((line) => isWithin(line.container, first.container) && !line.lazy);
      const fix: FixFunction = (fixer) =>
        blanks.map((line) => fixer.removeRange([line.start, line.end + line.ending.length]));
      if (blanks.length === 0 || !staysInContainer) return report({ range: openerOf(comment), messageId: 'unclosed' });
      report({ range: openerOf(comment), messageId: 'split', data: { engines: describeTargets(commonMark) }, fix });
    }

    function checkTrailing({ first, last }: Block): void {
      const lead = /^(?:[^]*?-->[ \t]*)(?:<!--.*?-->[ \t]*)*/.exec(
        document.masked.slice(first.textStart, last.end),
      )?.[0];
      if (lead === undefined || commonMark.length === 0) return;
      const start = first.textStart + lead.length;
      const syntax = markdownSyntaxOf(document.masked.slice(start, last.end).replace(/<!--.*?-->/g, ''));
      if (!syntax || isVerbatimAt(start, document) || BLOCK_TAG_NAMES.has(itemAt(document.htmlTags, start)?.name ?? ''))
        return;
      const gap: Range = [first.textStart + lead.trimEnd().length, start];
      const fix: FixFunction = (fixer) =>
        fixer.replaceTextRange(gap, (last.ending || document.lineEnding) + last.prefix);
      report({
        range: [start, last.end],
        messageId: 'trailing',
        data: { syntax, engines: describeTargets(commonMark) },
        fix,
      });
    }

    function checkIndented({ first, last }: Block): void {
      const words = first === last ? /^<!--((?:(?!-->).)*)-->\s*$/.exec(first.content)?.[1] : undefined;
      if (
        words === undefined ||
        !readsAsProse(words) ||
        document.elementAt(first.textStart) ||
        document.isMasked(first)
      )
        return;
      if (first.previous?.kind === 'template' || first.previous?.previous?.content.endsWith(':')) return;
      const fix: FixFunction = (fixer) => fixer.replaceTextRange([first.start, first.textStart], first.prefix);
      report({ range: [first.textStart, first.end], messageId: 'indented', suggest: [{ messageId: 'dedent', fix }] });
    }

    return {
      root() {
        findMistypedComments(document).forEach(checkMistyped);
        for (const block of document.blocks) {
          if (block.htmlKind === 'comment') checkTrailing(block);
          else if (block.kind === 'indentedCode') checkIndented(block);
        }
      },
      comment(comment) {
        if (comment.form !== 'html' || document.lineAt(comment.range[0]).isCode) return;
        if (comment.inline) return checkDashes(comment);
        if (checkEnd(comment)) return;
        checkSplit(comment);
        checkTable(comment);
      },
    };
  },
});

function isWithin(inner: Container | undefined, outer: Container | undefined): boolean {
  return inner === outer || (inner !== undefined && isWithin(inner.parent, outer));
}

/** A `-->` before the next comment starts is the end that the author meant. */
function hasStrayCloserAfter(comment: Comment, document: Document): boolean {
  const marks = /<!--|-->/g;
  marks.lastIndex = comment.range[1];
  const next = marks.exec(document.masked);
  return next?.[0] === '-->' && !document.isInCode(next.index);
}
