import { defineRule, describeTargets } from '../../src/rule-api.js';
import type { FixFunction, HtmlElement, Line, Target } from '../../src/rule-api.js';
import { isInTightList } from '../shared/tight-list.js';
import { checkHtmlInBody } from '../templates/mkdocs/html-in-body.js';
import { TEXT_LEVEL_NAMES, ancestorsOf, showTag, standsAlone } from './content/elements.js';
import { trustedUpTo } from './content/fences.js';
import { endsAtBlankLine, Reader } from './content/reader.js';
import { ENDS_PARAGRAPH, closesEarly, holdsParagraphs, meansBlocks, touchesText } from './paragraph/nesting.js';
import { giveOwnLines, moveOutOfText, renameToDiv, separateTags } from './paragraph/mend.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow blocks that end up inside a paragraph or an inline element', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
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
  create(context) {
    const { document, targets, report } = context;
    const reader = new Reader(context);
    const limit = trustedUpTo(document);
    const dataOf = ({ open }: HtmlElement, engines: readonly Target[]): Record<string, string> => ({
      tag: showTag(open),
      engines: describeTargets(engines),
    });
    const offer = <Id extends string>(
      messageId: Id,
      fix: FixFunction | undefined,
    ): { messageId: Id; fix: FixFunction }[] => (fix ? [{ messageId, fix }] : []);
    const readsMarkdownAround = (element: HtmlElement, target: Target): boolean =>
      endsAtBlankLine(target) || reader.modeOf(element.parent, target) === 'block';
    const makesParagraph = (line: Line): boolean => line.kind === 'paragraph' && !isInTightList(line, document);

    function checkInText(element: HtmlElement): boolean {
      const { name, open, end } = element;
      const isNested = ancestorsOf(element).some((around) => around.open.inline && ENDS_PARAGRAPH.has(around.name));
      if (isNested || end === 'unclosed' || (end === 'implied' && name !== 'p')) return false;
      const line = document.lineAt(open.range[0]);
      const reading = targets.filter((target) => readsMarkdownAround(element, target));
      const escaping = reading.filter((target) => target.escapedInline.has(name));
      const wrapping = end !== 'implied' && makesParagraph(line) ? reading : [];
      const engines = wrapping.length > escaping.length ? wrapping : escaping;
      if (engines.length === 0) return false;
      const suggest = offer('moveOut', moveOutOfText(element, document));
      report({
        node: open,
        messageId: engines === escaping ? 'escaped' : 'inText',
        data: dataOf(element, engines),
        suggest,
      });
      return true;
    }

    function checkInContainer(element: HtmlElement): void {
      const engines = targets.filter(
        (target) =>
          !target.htmlInContainers &&
          target.keepsRaw(element.name) &&
          reader.modeOf(element.parent, target) === 'block' &&
          !reader.startsBlock(element, target),
      );
      const { parent, open } = element;
      const isOutermost =
        !parent || document.lineAt(parent.range[0]).container !== document.lineAt(open.range[0]).container;
      if (engines.length === 0 || !isOutermost || !touchesText(element, document) || !meansBlocks(element, document))
        return;
      if (context.isRuleOn('valid-mkdocs-block') && checkHtmlInBody(element, document)) return;
      const suggest = offer('separate', separateTags(element, document));
      report({ node: open, messageId: 'inContainer', data: dataOf(element, engines), suggest });
    }

    function checkCanvas(element: HtmlElement): void {
      const engines = targets.filter(endsAtBlankLine);
      if (engines.length === 0 || !standsAlone(element, document)) return;
      if (!makesParagraph(document.lineAt(element.range[0]))) return;
      report({
        node: element.open,
        messageId: 'canvas',
        data: dataOf(element, engines),
        fix: giveOwnLines(element, document),
      });
    }

    function checkContent(element: HtmlElement): void {
      const { name, open, children } = element;
      const suggest = offer('useDiv', renameToDiv(element, document));
      const block =
        name === 'p' ? children.find((child) => ENDS_PARAGRAPH.has(child.name) && child.end !== 'unclosed') : undefined;
      if (block) return report({ node: block.open, messageId: 'inP', data: dataOf(block, targets), suggest });
      const engines = targets.filter((target) => holdsParagraphs(element, target, reader, document));
      if (engines.length > 0) report({ node: open, messageId: 'paragraphs', data: dataOf(element, engines), suggest });
    }

    function checkMargin(element: HtmlElement): void {
      const engines = targets.filter((target) => target.matchesTagsByMargin && reader.startsBlock(element, target));
      const inner = engines.length > 0 ? closesEarly(element, document) : undefined;
      if (inner) report({ node: inner, messageId: 'endsEarly', data: dataOf(element, engines) });
    }

    return {
      htmlElement(element) {
        const { name, open, close, parent } = element;
        const line = document.lineAt(open.range[0]);
        if (element.range[1] > limit || element.foreign || line.isCode) return;
        if (ENDS_PARAGRAPH.has(name) && open.inline && checkInText(element)) return;
        if (!close) return;
        if (name === 'canvas' && open.inline) checkCanvas(element);
        if (name === 'p' || name === 'a' || TEXT_LEVEL_NAMES.has(name)) checkContent(element);
        if (ENDS_PARAGRAPH.has(name) && !open.inline && line.container) checkInContainer(element);
        if (!parent) checkMargin(element);
      },
    };
  },
});
