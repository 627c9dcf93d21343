import { defineRule } from 'mdproof';

export default defineRule({
  meta: {
    docs: { description: 'Disallow links over plain HTTP' },
    fixable: true,
    triggers: ['http://'],
    messages: { insecure: 'Use HTTPS for {{url}}.' },
    schema: [
      {
        type: 'object',
        properties: { allow: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: ['localhost'] }],
  },
  create(context) {
    const [{ allow }] = context.options;
    return {
      link(node) {
        const host = /^http:\/\/([^/:?#]+)/.exec(node.url)?.[1];
        if (host === undefined || allow.includes(host)) return;
        // The link's text comes first and may hold the address too.
        const at = context.document.getText(node).lastIndexOf(node.url);
        if (at < 0) return;
        const afterScheme = node.range[0] + at + 'http'.length;
        context.report({
          node,
          messageId: 'insecure',
          data: { url: node.url },
          fix: (fixer) => fixer.replaceTextRange([afterScheme, afterScheme], 's'),
        });
      },
    };
  },
});
