import { VERBATIM_TAG_NAMES, defineRule, describeTargets } from '../../src/rule-api.js';
import type { FixFunction, HtmlElement, HtmlTag, Target } from '../../src/rule-api.js';
import { isBlockElement, leadsLine, mayHoldParagraphs, showTag, standsAlone } from './content/elements.js';
import { tagDirectlyBefore } from './content/elements.js';
import { trustedUpTo } from './content/fences.js';
import { Layout } from './content/layout.js';
import { setMode } from './content/markdown-attribute.js';
import { endsAtBlankLine, Reader } from './content/reader.js';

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
    const reader = new Reader(context);
    const limit = trustedUpTo(document);
    let lastOnMargin: Map<string, number> | undefined;

    function complain(
      tag: HtmlTag,
      messageId: 'inParagraph' | 'missed' | 'span' | 'wrapped',
      engines: readonly Target[],
      fix: FixFunction | undefined,
    ): void {
      report({ node: tag, messageId, data: { tag: showTag(tag), engines: describeTargets(engines) }, fix });
    }

    function splitBefore(tag: HtmlTag, owner: HtmlElement): FixFunction | undefined {
      const layout = new Layout(owner.range[0], document);
      const line = document.lineAt(tag.range[0]);
      // A table's row cannot be split, and a blank line keeps the tag from becoming one.
      if (line.kind === 'table') layout.separate(tag.range[0]);
      return layout.margin.holds(line) ? () => layout.startLine(tag.range[0]).edits() : undefined;
    }

    /** Markdown.pl looks for the next closing tag on the margin before it looks for one in mid-line. */
    function hasLaterOnMargin({ name, range }: HtmlTag): boolean {
      lastOnMargin ??= new Map(
        document.htmlTags
          .filter((tag) => tag.closing && tag.position.start.column === 1 && standsAlone(tag, document))
          .map((tag) => [tag.name, tag.range[0]]),
      );
      return (lastOnMargin.get(name) ?? -1) > range[0];
    }

    function missesClosingTag(element: HtmlElement, close: HtmlTag, target: Target): boolean {
      if (target.matchesTagsByMargin) {
        const isOutermost = reader.modeOf(element.parent, target) === 'block' && reader.startsBlock(element, target);
        return isOutermost && element.position.start.column === 1 && hasLaterOnMargin(close);
      }
      if (target.markdownAttribute?.mustLeadLine !== 'closing' || reader.modeOf(element, target) !== 'block')
        return false;
      if (reader.modeOf(element.parent, target) === 'block' && !reader.startsBlock(element, target)) return false;
      const before = tagDirectlyBefore(close, document)?.element;
      return !before || (before !== element && !reader.startsBlock(before, target));
    }

    function checkClosingTag(element: HtmlElement, close: HtmlTag): void {
      const missing = targets.filter((target) => missesClosingTag(element, close, target));
      const isOneLine = element.position.start.line === element.position.end.line;
      const withAttribute = missing.filter((target) => target.markdownAttribute);
      if (withAttribute.length > 0 && isOneLine && !mayHoldParagraphs(element)) {
        complain(close, 'span', withAttribute, () => setMode(element, 'span', withAttribute));
      } else if (missing.length > 0) {
        complain(
          close,
          'missed',
          missing,
          VERBATIM_TAG_NAMES.has(element.name) ? undefined : splitBefore(close, element),
        );
      } else if (
        close.inline &&
        !element.open.inline &&
        isBlockElement(element) &&
        !/^(?:p|pre|script|style)$/.test(element.name)
      ) {
        const engines = targets.filter(endsAtBlankLine);
        const isFirst =
          !tagDirectlyBefore(close, document)?.closing || !isBlockElement(tagDirectlyBefore(close, document) ?? close);
        if (engines.length > 0 && isFirst) complain(close, 'inParagraph', engines, splitBefore(close, element));
      }
    }

    function checkOpeningTag(element: HtmlElement, parent: HtmlElement): void {
      const engines = targets.filter(
        (target) =>
          target.markdownAttribute?.mustLeadLine === 'opening' &&
          target.keepsRaw(element.name) &&
          reader.startsBlock(parent, target) &&
          reader.modeOf(parent, target) === 'block',
      );
      if (engines.length > 0) complain(element.open, 'wrapped', engines, splitBefore(element.open, parent));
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
