import type { FixFunction } from '../../../src/rule-api.js';
import { looksBlank } from '../shared/lines.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD047'],
    tags: ['blank_lines'],
    docs: { description: 'Require a line ending at the end of a file' },
    fixable: true,
    messages: { missing: 'End the file with a line ending.' },
  },
  check({ document, report, reportInJsx }) {
    const last = document.lines.at(-1);
    if (!last || last.ending !== '' || last.kind === 'frontMatter' || looksBlank(document, last)) return;
    const fix: FixFunction = (fixer) => fixer.insertTextAfter(last, document.lineEnding);
    (document.dialect.mdx ? reportInJsx : report)({ range: [last.end, last.end], messageId: 'missing', fix });
  },
});
