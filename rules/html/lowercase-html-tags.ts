import { defineRule, describeTargets, type HtmlTag } from '../../src/rule-api.js';
import { modeOf } from '../shared/content-mode.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require lower case for block tags where an engine needs it', recommended: 'error' },
    fixable: true,
    triggers: ['<'],
    messages: {
      upperCase: '{{engines}} does not know `{{written}}` as a block, and wraps it in <p>. Write it in lower case.',
    },
  },
  create(context) {
    const { document, targets, report } = context;
    const strict = targets.filter((target) => target.matchesTagsByMargin);
    if (strict.length === 0) return {};
    const isUpperCase = ({ name, nameRange }: HtmlTag): boolean => document.getText(nameRange) !== name;
    let reportedUpTo = 0;

    return {
      htmlElement({ name, open, close, parent, range }) {
        const tags = [open, ...(close ? [close] : [])].filter(isUpperCase);
        const [first] = tags;
        if (!first || range[0] < reportedUpTo || open.inline || open.component || !document.leadsLine(open)) return;
        // Inside a raw block the engine looks at no tag.
        const engines = strict.filter((target) => target.keepsRaw(name) && modeOf(parent, target, context) !== 'raw');
        if (engines.length === 0) return;
        reportedUpTo = range[1];
        report({
          node: first,
          messageId: 'upperCase',
          data: {
            engines: describeTargets(engines),
            written: `<${first.closing ? '/' : ''}${document.getText(first.nameRange)}>`,
          },
          fix: (fixer) => tags.map(({ nameRange }) => fixer.replaceTextRange(nameRange, name)),
        });
      },
    };
  },
});
