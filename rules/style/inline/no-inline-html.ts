import { isKnownName } from '../../shared/element-names.js';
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
  check({ document, report, reportInJsx }, options) {
    // The tags of components are a site's syntax, which `report` leaves alone. In JSX they have other names than HTML has.
    const tags = document.dialect.mdx ? document.mdx.tags.filter(({ name }) => isKnownName(name)) : document.htmlTags;
    for (const { name, closing, range } of tags) {
      if (closing || isInAttributeList(document, range[0])) continue;
      const hasOwnList = options.table_allowed_elements && document.lineAt(range[0]).kind === 'table';
      const option = hasOwnList ? 'table_allowed_elements' : 'allowed_elements';
      if (options[option]?.some((allowed) => allowed.toLowerCase() === name)) continue;
      (document.dialect.mdx ? reportInJsx : report)({ range, messageId: 'html', data: { name, option } });
    }
  },
});
