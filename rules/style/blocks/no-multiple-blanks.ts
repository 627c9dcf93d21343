import type { FixFunction, Line, Range } from '../../../src/rule-api.js';
import { codeOf } from '../shared/code-blocks.js';
import { isCommentText, isVerbatimHtml } from '../shared/lines.js';
import { integer } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD012'],
    tags: ['whitespace', 'blank_lines'],
    docs: { description: 'Disallow runs of blank lines' },
    fixable: true,
    messages: { extra: 'This is blank line {{count}} in a row, and the limit is {{limit}}. Remove it.' },
  },
  options: { maximum: integer(1) },
  check({ document, report }, { maximum }) {
    const limit = maximum || 1;
    const { lines, text } = document;
    let run: Range[] = [];
    let above: Line | undefined;

    function endRun(): void {
      const [kept, last] = [run[limit - 1], run.at(-1)];
      if (!kept || !last || above?.kind === 'frontMatter') return;
      const surplus: Range = [kept[1], last[1]];
      const fix: FixFunction = (fixer) => (isVerbatimHtml(document, last[0]) ? undefined : fixer.removeRange(surplus));
      run.slice(limit).forEach((range, index) => {
        report({ range, messageId: 'extra', data: { count: limit + index + 1, limit }, fix });
      });
    }

    for (const line of lines) {
      const isSpacedComment = line.start < line.end && line.blank && isCommentText(document, line.start);
      if (
        line.blank &&
        line.kind !== 'frontMatter' &&
        line.text.trim() === '' &&
        !codeOf(document, line) &&
        !isSpacedComment
      ) {
        run.push(line.range);
      } else {
        endRun();
        run = [];
        above = line;
      }
    }
    if (lines.at(-1)?.ending) run.push([text.length, text.length]);
    endRun();
  },
});
