import { defineRule } from '../../src/rule-api.js';
import { hasUnknownEngine } from '../shared/page.js';
import { checkIndented, checkTextAfter } from './no-broken-comment/comment-line.js';
import { checkInTable } from './no-broken-comment/in-table.js';
import { checkSplit, lacksOwnEnd, reportMissingEnd } from './no-broken-comment/missing-end.js';
import { checkDashes, checkMistyped } from './no-broken-comment/mistyped.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow comments that show, or that swallow the text around them', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<!', '<--', '/*'],
    yieldsTo: ['valid-mdx'],
    messages: {
      unclosed: 'This comment is not closed, so it hides the text below it. End it with `-->`.',
      unclosedInline:
        'This comment shows as text, because it does not end in the paragraph where it starts. Start it on a line of its own.',
      mistyped: 'This comment shows as text. Write `<!--` and `-->` with plain hyphens.',
      nested:
        'Comments do not nest: the first `-->` ends this one, and the rest shows as text. Remove the inner `<!--` and `-->`.',
      dashes:
        'This comment shows as text on {{engines}}, because inside a paragraph it may not {{slip}}. Remove the extra hyphens.',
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
  create(context) {
    const { document } = context;
    // The compiler rejects every other broken comment.
    if (document.dialect.mdx) return { comment: (comment) => checkInTable(comment, context) };
    const isEngineKnown = !hasUnknownEngine(context);
    return {
      root() {
        checkMistyped(context);
        for (const block of isEngineKnown ? document.blocks : []) {
          if (block.htmlKind === 'comment') checkTextAfter(block, context);
          else if (block.kind === 'indentedCode') checkIndented(block, context);
        }
      },
      comment(comment) {
        if (comment.form !== 'html' || document.lineAt(comment.range[0]).isCode) return;
        if (comment.inline) return checkDashes(comment, context);
        if (lacksOwnEnd(comment, document)) return reportMissingEnd(comment, context);
        if (isEngineKnown) checkSplit(comment, context);
        checkInTable(comment, context);
      },
    };
  },
});
