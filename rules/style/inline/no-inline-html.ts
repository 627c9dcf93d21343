import { texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { isInAttributeList } from '../../shared/inline-tokens.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD033'],
    tags: ['html'],
    docs: { description: 'Disallow raw HTML' },
    messages: { html: 'Write <{{name}}> in Markdown, or add it to "{{option}}".' },
  },
  options: {
    allowed_elements: texts(),
    table_allowed_elements: { schema: texts().schema, fallback: undefined as readonly string[] | undefined },
  },
  check({ document, report }, options) {
    for (const { name, closing, range } of document.htmlTags) {
      if (closing || isInAttributeList(document, range[0])) continue;
      const hasOwnList = options.table_allowed_elements && document.lineAt(range[0]).kind === 'table';
      const option = hasOwnList ? 'table_allowed_elements' : 'allowed_elements';
      if (options[option]?.some((allowed) => allowed.toLowerCase() === name)) continue;
      report({ range, messageId: 'html', data: { name, option } });
    }
  },
});
