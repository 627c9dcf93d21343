import { VERBATIM_TAG_NAMES, defineRule, describeTargets } from '../../src/rule-api.js';
import type { FixFunction, HtmlElement, HtmlTag, Target } from '../../src/rule-api.js';
import { isBlockElement, leadsLine, mayHoldParagraphs, showTag } from './content/elements.js';
import { trustedUpTo } from './content/fences.js';
import { Layout } from './content/layout.js';
import { setMode } from './content/markdown-attribute.js';
import { Reader } from './content/reader.js';
import { MidLineTags } from './paragraph/missed-tags.js';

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
    },
  },
  create(context) {
    const { document, targets, report } = context;
    const midLine = new MidLineTags(document, new Reader(context));
    const limit = trustedUpTo(document);
    const dataOf = (tag: HtmlTag, engines: readonly Target[]): Record<string, string> => ({
      tag: showTag(tag),
      engines: describeTargets(engines),
    });

    function splitBefore({ range: [start] }: HtmlTag, owner: HtmlElement): FixFunction | undefined {
      const layout = new Layout(owner.range[0], document);
      const line = document.lineAt(start);
      if (!layout.margin.holds(line) || VERBATIM_TAG_NAMES.has(owner.name)) return undefined;
      // Directly below a table, the tag would be one more row to some engines.
      if (line.content.startsWith('|')) layout.separate(start);
      return () => layout.startLine(start).edits();
    }

    function checkClosingTag(element: HtmlElement, close: HtmlTag): void {
      const missing = targets.filter((target) => midLine.missesEnd(element, close, target));
      const engines =
        missing.length > 0 ? missing : targets.filter((target) => midLine.wrapsEnd(element, close, target));
      if (engines.length === 0) return;
      const data = dataOf(close, engines);
      const withAttribute = missing.filter((target) => target.markdownAttribute);
      if (withAttribute.length > 0 && !mayHoldParagraphs(element) && !element.children.some(isBlockElement)) {
        report({ node: close, messageId: 'span', data, fix: () => setMode(element, 'span', withAttribute) });
      } else {
        report({
          node: close,
          messageId: missing.length > 0 ? 'missed' : 'inParagraph',
          data,
          fix: splitBefore(close, element),
        });
      }
    }

    function checkOpeningTag(element: HtmlElement, parent: HtmlElement): void {
      const { open } = element;
      const engines = targets.filter((target) => midLine.wrapsStart(element, parent, target));
      if (engines.length > 0)
        report({ node: open, messageId: 'wrapped', data: dataOf(open, engines), fix: splitBefore(open, parent) });
    }

    return {
      htmlElement(element) {
        const { open, close, parent, range } = element;
        if (range[1] > limit || element.foreign) return;
        if (parent && !open.inline && isBlockElement(element) && !leadsLine(open, document))
          checkOpeningTag(element, parent);
        if (close && !leadsLine(close, document)) checkClosingTag(element, close);
      },
    };
  },
});
