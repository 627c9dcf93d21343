import { defineRule, describeTargets, type Target } from '../../src/rule-api.js';
import { hiddenPartnerTest } from './no-unbalanced-html/hidden-partners.js';
import { findImbalances, type Imbalance } from './no-unbalanced-html/imbalances.js';
import { likeliestEdit, removeSlash } from './no-unbalanced-html/tag-edits.js';
import { startsBlock } from './shared/content-mode.js';
import { derailingFences } from './shared/derailing-fences.js';
import { showTag } from './shared/elements.js';
import { AS_TEXT_MESSAGES, suggestAsText } from './shared/tag-as-text.js';

const LACKS_PARTNER = new Set(['unclosed', 'implied', 'stray']);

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
      slashMissing: 'This `{{open}}` opens a second element, and what follows lands inside both. Write `{{close}}`.',
      slashInOpening: 'This `<{{name}} />` has a closing tag, which shows as text on {{engines}}. Remove the slash.',
      close: 'Add `{{close}}`.',
      remove: 'Remove it.',
      writeClose: 'Write `{{close}}`.',
      writeOpen: 'Write `{{open}}`.',
      move: 'Close the inner element first.',
      removeSlash: 'Remove the slash.',
      ...AS_TEXT_MESSAGES,
    },
  },
  create(context) {
    const { document, targets, report } = context;

    /** Some faults show only where the engine pairs the tags itself. */
    function enginesFor({ kind, tag, element }: Imbalance): readonly Target[] {
      if (kind === 'closesVoid' || kind === 'slashInOpening') return targets.filter((target) => target.rebuildsHtml);
      if (kind === 'selfClosed') return targets.filter((target) => !target.rebuildsHtml || target.keepsRaw(tag.name));
      if (kind !== 'implied') return targets;
      const waitsForEndTag = (target: Target): boolean =>
        target.rebuildsHtml || (!element.parent && startsBlock(element, target, context));
      return targets.filter((target) => target.markdownAttribute && !tag.inline && waitsForEndTag(target));
    }

    function check(fault: Imbalance): void {
      const { kind, tag, element } = fault;
      const engines = enginesFor(fault);
      if (engines.length === 0) return;
      const [open, close] = [`<${tag.name}>`, `</${tag.name}>`];
      const outer = element?.parent ? showTag(element.parent.open) : '';
      const data = { name: tag.name, open, close, outer, engines: describeTargets(engines) };
      if (kind === 'selfClosed')
        return report({ node: tag, messageId: kind, data, fix: removeSlash(tag, close, document) });
      const mayBeText =
        (kind === 'unclosed' || kind === 'stray') &&
        tag.inline &&
        !element?.foreign &&
        tag.attributes.every(({ value }) => value === undefined);
      const suggest = [
        { ...likeliestEdit(fault, document), data },
        ...(mayBeText ? suggestAsText([tag], context) : []),
      ];
      report({ node: tag, messageId: kind, data, suggest });
    }

    return {
      root() {
        if (document.htmlTags.length === 0 || derailingFences(document).length > 0) return;
        const faults = findImbalances(document).filter(({ tag }) => !document.lineAt(tag.range[0]).isCode);
        if (faults.length === 0) return;
        const mayHavePartner = hiddenPartnerTest(context);
        faults.filter(({ kind, tag }) => !LACKS_PARTNER.has(kind) || !mayHavePartner(tag)).forEach(check);
      },
    };
  },
});
