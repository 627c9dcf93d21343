import { defineRule } from '../../src/rule-api.js';
import { trustedUpTo } from './shared/derailing-fences.js';
import { AS_TEXT_MESSAGES, suggestAsText } from './shared/tag-as-text.js';
import { isPlaceholder } from './shared/tag-names.js';

const LONGEST_QUOTE = 40;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow text in angle brackets that is taken for a tag', recommended: 'error' },
    hasSuggestions: true,
    triggers: ['<'],
    schema: [
      {
        type: 'object',
        properties: {
          allow: { type: 'array', items: { type: 'string' }, description: 'Names that are tags on this site.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }] as [{ allow: string[] }],
    messages: {
      vanishes:
        '`{{tag}}` is taken for an HTML tag, so it vanishes from the page. Put it in a code span, or escape it.',
      ...AS_TEXT_MESSAGES,
    },
  },
  create(context) {
    const { document, options, report } = context;
    const allowed = new Set(options[0].allow.map((name) => name.toLowerCase()));
    const limit = trustedUpTo(document);

    return {
      htmlElement(element) {
        const { name, open, close } = element;
        if (!isPlaceholder(element) || allowed.has(name)) return;
        if (open.range[0] > limit || document.lineAt(open.range[0]).isCode) return;
        const written = document.getText(open);
        const tag =
          written.length > LONGEST_QUOTE || /[\r\n]/.test(written) ? `<${name.slice(0, LONGEST_QUOTE)}>` : written;
        const suggest = suggestAsText(close ? [open, close] : [open], context);
        report({ node: open, messageId: 'vanishes', data: { tag }, suggest });
      },
    };
  },
});
