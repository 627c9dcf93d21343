import { TEXT_LEVEL_TAG_NAMES, defineRule } from '../../src/rule-api.js';
import { hasUnknownEngine } from '../shared/page.js';
import { checkCanvas, checkInText } from './no-block-in-paragraph/in-running-text.js';
import { checkEarlyEnd, checkInContainer } from './no-block-in-paragraph/missed-blocks.js';
import { checkBlockInP, checkContent } from './no-block-in-paragraph/paragraphs-inside.js';
import { outsideComponents } from './shared/components.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import { ENDS_PARAGRAPH } from '../shared/elements.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow blocks that end up inside a paragraph or an inline element', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
    yieldsTo: [
      { rule: 'valid-mkdocs-block', messageIds: ['inContainer'] },
      { rule: 'html-block-tag-on-own-line', messageIds: ['paragraphs', 'inText'] },
    ],
    messages: {
      inText:
        '`{{tag}}` stands in running text, so it breaks the paragraph apart on {{engines}}. Give it lines of its own.',
      escaped: '`{{tag}}` stands in running text, where {{engines}} shows it as text. Give it lines of its own.',
      canvas: '`{{tag}}` ends up inside <p> on {{engines}}. Put its opening tag on a line of its own.',
      inContainer:
        '`{{tag}}` ends up inside <p> on {{engines}}, which knows no HTML blocks in a list, a quote or an admonition. Put blank lines around its tags.',
      inP: '`{{tag}}` ends the `<p>` around it, so it loses the attributes of that `<p>`, and browsers add an empty paragraph. Use `<div>` instead of `<p>`.',
      paragraphs:
        'Blank lines make paragraphs inside this `{{tag}}` on {{engines}}, and it cannot hold any. Remove them, or use `<div>`.',
      endsEarly:
        '{{engines}} ends the outer `{{tag}}` at this closing tag, and wraps the rest in <p>. Indent the inner element.',
      moveOut: 'Give it lines of its own.',
      separate: 'Put blank lines around its tags.',
      useDiv: 'Use `<div>`.',
    },
  },
  create(wholePage) {
    const context = outsideComponents(wholePage);
    const { document } = context;
    const limit = trustedUpTo(document);

    return {
      htmlElement(element) {
        const { name, open, close, parent } = element;
        const line = document.lineAt(open.range[0]);
        if (element.range[1] > limit || element.foreign || line.isCode || open.component) return;
        // This one is the browser's doing. The others depend on where the engine makes paragraphs.
        const holdsBlock = name === 'p' && close !== undefined && checkBlockInP(element, context);
        if (hasUnknownEngine(context)) return;
        if (ENDS_PARAGRAPH.has(name) && checkInText(element, context)) return;
        if (!close) return;
        if (name === 'canvas' && open.inline) checkCanvas(element, context);
        if (!holdsBlock && (name === 'p' || TEXT_LEVEL_TAG_NAMES.has(name))) checkContent(element, context);
        if (ENDS_PARAGRAPH.has(name) && !open.inline && line.container) checkInContainer(element, context);
        if (!parent) checkEarlyEnd(element, context);
      },
    };
  },
});
