import { defineRule, describeTargets } from '../../src/rule-api.js';
import { isForm } from '../shared/forms.js';
import { outsideComponents } from './shared/components.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import { AS_TEXT_MESSAGES, escapeTags, mustBeEscaped, suggestAsText } from './shared/tag-as-text.js';
import { isPlaceholder, looksLikeText } from './shared/tag-names.js';

const LONGEST_QUOTE = 40;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow text in angle brackets that is taken for a tag', recommended: 'error' },
    fixable: true,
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
      rejected: '`{{tag}}` is taken for a tag that is never closed, which stops the build on {{engines}}. Escape it.',
      ...AS_TEXT_MESSAGES,
    },
  },
  create(wholePage) {
    if (isForm(wholePage.filename)) return {};
    const context = outsideComponents(wholePage);
    const { document, options, targets, report } = context;
    const rejecting = targets.filter((target) => target.vue);
    const allowed = new Set(options[0].allow.map((name) => name.toLowerCase()));
    const limit = trustedUpTo(document);

    return {
      htmlElement(element) {
        const { name, open, close, end } = element;
        if (!isPlaceholder(element) || allowed.has(name)) return;
        // Vue looks for a component of any name that it does not know.
        if ((open.component || (rejecting.length > 0 && close)) && !looksLikeText(open, document)) return;
        if (open.range[0] > limit || document.lineAt(open.range[0]).isCode) return;
        const written = document.getText(open);
        const tag =
          written.length > LONGEST_QUOTE || /[\r\n]/.test(written) ? `<${name.slice(0, LONGEST_QUOTE)}>` : written;
        const offer = mustBeEscaped(open, context)
          ? { fix: escapeTags([open], context) }
          : { suggest: suggestAsText(close ? [open, close] : [open], context) };
        const messageId = rejecting.length > 0 && end === 'unclosed' ? 'rejected' : 'vanishes';
        report({ node: open, messageId, data: { tag, engines: describeTargets(rejecting) }, ...offer });
      },
    };
  },
});
