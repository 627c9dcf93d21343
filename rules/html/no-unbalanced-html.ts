import { defineRule, describeTargets } from '../../src/rule-api.js';
import type { FixFunction, HtmlElement, Target } from '../../src/rule-api.js';
import { AS_TEXT_MESSAGES, suggestAsText } from './balance/as-text.js';
import { findImbalances, type Imbalance } from './balance/faults.js';
import { closeElement, moveClosingTag, removeSlash, removeTag } from './balance/mend.js';
import { suppliers } from './balance/suppliers.js';
import { isBlockElement, showTag } from './content/elements.js';
import { derailingFences } from './content/fences.js';
import { Reader } from './content/reader.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow unclosed, stray, crossed and self-closed HTML tags', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
    messages: {
      unclosed:
        '`{{open}}` is never closed, so the tag vanishes and what follows lands inside it. Add `{{close}}`, or escape it.',
      implied: '`{{open}}` has no closing tag, so it swallows what follows on {{engines}}. Add `{{close}}`.',
      stray: '`{{close}}` closes nothing here, so it vanishes, shows as text or closes part of the layout. Remove it.',
      closesVoid: '`{{close}}` shows as text on {{engines}}, since `{{open}}` has no closing tag.',
      crossed:
        '`{{close}}` comes after the end of the `{{outer}}` that it was opened in. Close the inner element first.',
      selfClosed:
        'Browsers ignore the slash in `<{{name}} />`, so what follows lands inside it. Write `{{open}}{{close}}`.',
      slashLast: '`<{{name}}/>` opens a second element, and what follows lands inside both. Write `{{close}}`.',
      slashInOpening: 'This `<{{name}} />` has a closing tag, which shows as text on {{engines}}. Remove the slash.',
      close: 'Add `{{close}}`.',
      remove: 'Remove it.',
      replace: 'Write `{{text}}`.',
      move: 'Close the inner element first.',
      removeSlash: 'Remove the slash.',
      ...AS_TEXT_MESSAGES,
    },
  },
  create(context) {
    const { document, targets, report } = context;
    const reader = new Reader(context);
    const rebuilding = targets.filter((target) => target.rebuildsHtml);

    function needsEndTag(element: HtmlElement, target: Target): boolean {
      if (!target.markdownAttribute || element.open.inline) return false;
      if (target.rebuildsHtml) return true;
      return (
        reader.modeOf(element.parent, target) === 'block' && !element.parent && reader.startsBlock(element, target)
      );
    }

    function check({ kind, tag, element }: Imbalance): void {
      const { name } = tag;
      const close = `</${name}>`;
      const outer = element?.parent ? showTag(element.parent.open) : '';
      const engines = kind === 'implied' ? targets.filter((target) => needsEndTag(element, target)) : rebuilding;
      const data = { name, open: `<${name}>`, close, outer, engines: describeTargets(engines) };
      const finding = { node: tag, messageId: kind, data };
      const offer = <Id extends string>(messageId: Id, fix: FixFunction, text = '') => ({
        messageId,
        fix,
        data: { close, text },
      });
      const replaceWith = (text: string) => offer('replace', (fixer) => fixer.replaceText(tag, text), text);
      const asText = tag.inline && tag.attributes.length === 0 ? suggestAsText([tag], context) : [];

      switch (kind) {
        case 'unclosed':
          return report({ ...finding, suggest: [offer('close', closeElement(element, document)), ...asText] });
        case 'stray':
          return report({ ...finding, suggest: [offer('remove', removeTag(tag, document)), ...asText] });
        case 'crossed':
          return report({ ...finding, suggest: [offer('move', moveClosingTag(tag, element, document))] });
        case 'slashLast':
          return report({ ...finding, suggest: [replaceWith(close)] });
        case 'selfClosed':
          if (!isBlockElement(tag) && targets.every((target) => target.rebuildsHtml && !target.keepsRaw(name))) return;
          return report({ ...finding, fix: removeSlash(tag, close, document) });
      }
      if (engines.length === 0) return;
      if (kind === 'implied') report({ ...finding, suggest: [offer('close', closeElement(element, document))] });
      else if (kind === 'slashInOpening')
        report({ ...finding, suggest: [offer('removeSlash', removeSlash(tag, '', document))] });
      else
        report({
          ...finding,
          suggest: [name === 'br' ? replaceWith('<br>') : offer('remove', removeTag(tag, document))],
        });
    }

    return {
      root() {
        if (document.htmlTags.length === 0 || derailingFences(document).length > 0) return;
        const faults = findImbalances(document).filter(({ tag }) => !document.lineAt(tag.range[0]).isCode);
        if (faults.length === 0) return;
        const maySupply = suppliers(context);
        const needsPartner = new Set(['unclosed', 'implied', 'stray']);
        faults.filter(({ kind, tag }) => !needsPartner.has(kind) || !maySupply(tag)).forEach(check);
      },
    };
  },
});
