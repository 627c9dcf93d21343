import { defineRule, type HtmlElement, type HtmlTag } from '../../src/rule-api.js';
import { hasUnknownEngine } from '../shared/page.js';
import { breakLineBefore, missesEnd, wrapsEnd, wrapsStart } from './html-block-tag-on-own-line/mid-line-tags.js';
import { checkNesting } from './html-block-tag-on-own-line/strict-nesting.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import { isBlockElement, mayHoldParagraphs, tagAndEngines } from '../shared/elements.js';
import { setMode } from '../shared/markdown-attribute.js';
import { tagDirectlyBefore } from '../shared/tags-on-lines.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require a line of its own for a block tag that an engine would miss', recommended: 'error' },
    fixable: true,
    triggers: ['</'],
    messages: {
      inParagraph: 'This `{{tag}}` lands inside the Markdown before it on {{engines}}. Put it on a line of its own.',
      missed:
        'This `{{tag}}` does not end its element on {{engines}}, which then swallows the text below. Put it on a line of its own.',
      span: 'This `{{tag}}` does not end its element on {{engines}}, which then swallows the text below. Use markdown="span".',
      wrapped: 'This `{{tag}}` lands in <p> on {{engines}} because it shares its line. Put it on a line of its own.',
      rejected:
        'This `{{tag}}` is in a {{block}} and its partner is not, which stops the build on {{engines}}. {{advice}}',
    },
  },
  create(context) {
    const { document, targets, report } = context;
    if (hasUnknownEngine(context)) return {};
    const limit = trustedUpTo(document);

    function checkOpeningTag(element: HtmlElement, parent: HtmlElement): void {
      const { open } = element;
      const engines = targets.filter((target) => wrapsStart(element, target, context));
      if (engines.length === 0) return;
      // At the margin of its parent, the tag would leave the list item that holds it.
      const isInItem = document.lineAt(open.range[0]).container !== document.lineAt(parent.range[0]).container;
      const fix = isInItem ? undefined : breakLineBefore(open, parent, document);
      // Today's Python-Markdown finds a first child that touches the tag of its parent.
      const portability = tagDirectlyBefore(open, document) === parent.open;
      const data = tagAndEngines(open, engines);
      if (portability) data.engines = `older versions of ${data.engines}`;
      report({ node: open, messageId: 'wrapped', data, portability, fix });
    }

    function checkClosingTag(element: HtmlElement, close: HtmlTag): void {
      const missing = targets.filter((target) => missesEnd(element, close, target, context));
      const engines = missing.length > 0 ? missing : targets.filter((each) => wrapsEnd(element, close, each, context));
      if (engines.length === 0) return;
      const data = tagAndEngines(close, engines);
      const withAttribute = missing.filter((target) => target.markdownAttribute);
      if (withAttribute.length > 0 && !mayHoldParagraphs(element) && !element.children.some(isBlockElement))
        return report({ node: close, messageId: 'span', data, fix: () => setMode(element, 'span', withAttribute) });
      const messageId = missing.length > 0 ? 'missed' : 'inParagraph';
      // A browser ends the paragraph at the tag, and nothing shows. A table may drop it as one cell too many.
      const portability = missing.length === 0 && document.lineAt(close.range[0]).kind !== 'table';
      report({ node: close, messageId, data, portability, fix: breakLineBefore(close, element, document) });
    }

    return {
      htmlElement(element) {
        const { open, close, parent, range } = element;
        if (range[1] > limit || element.foreign || checkNesting(element, context)) return;
        if (parent && !open.inline && isBlockElement(element) && !document.leadsLine(open))
          checkOpeningTag(element, parent);
        if (close && !document.leadsLine(close)) checkClosingTag(element, close);
      },
    };
  },
});
