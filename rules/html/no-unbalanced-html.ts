import {
  defineRule,
  describeTargets,
  itemAt,
  type Document,
  type FixFunction,
  type HtmlTag,
} from '../../src/rule-api.js';
import { hiddenPartnerTest } from './no-unbalanced-html/hidden-partners.js';
import { findImbalances, type Imbalance } from './no-unbalanced-html/imbalances.js';
import { findMalformedTags } from './no-unbalanced-html/malformed-tags.js';
import { likeliestEdit, removeSlash } from './no-unbalanced-html/tag-edits.js';
import { enginesFor, goesUnseen } from './no-unbalanced-html/what-shows.js';
import { isForm } from '../shared/forms.js';
import { outsideComponents } from './shared/components.js';
import { derailingFences } from '../shared/derailing-fences.js';
import { showTag } from '../shared/elements.js';
import { AS_TEXT_MESSAGES, escapeTags, mustBeEscaped, suggestAsText } from './shared/tag-as-text.js';
import { isCustomName } from './shared/tag-names.js';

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
      crossesBlock: '`{{close}}` stands in a block that began after its `{{open}}`. Close it before that block.',
      selfClosed:
        'Browsers ignore the slash in `<{{name}} />`, so what follows lands inside it. Write `{{open}}{{close}}`.',
      slashLast: '`<{{name}}/>` opens a second element, and what follows lands inside both. Write `{{close}}`.',
      slashMissing: 'This `{{open}}` opens a second element, and what follows lands inside both. Write `{{close}}`.',
      slashInOpening: 'This `<{{name}} />` has a closing tag, which shows as text on {{engines}}. Remove the slash.',
      rejectedOpen: '`{{open}}` is not closed in its place, which stops the build on {{engines}}. Add `{{close}}`.',
      rejectedClose: '`{{close}}` closes no element that is open here, which stops the build on {{engines}}.',
      malformed: 'This `{{open}}` tag is malformed, so it shows as text on {{engines}}. Check its quotes and its `>`.',
      mendTag: 'Mend the tag.',
      close: 'Add `{{close}}`.',
      remove: 'Remove it.',
      writeClose: 'Write `{{close}}`.',
      writeOpen: 'Write `{{open}}`.',
      move: 'Close the inner element first.',
      removeSlash: 'Remove the slash.',
      ...AS_TEXT_MESSAGES,
    },
  },
  create(wholePage) {
    const context = outsideComponents(wholePage);
    const { document, report } = context;

    function check(fault: Imbalance): void {
      const { kind, tag, element } = fault;
      const engines = enginesFor(fault, context);
      if (engines.length === 0 || (isForm(context.filename) && isCustomName(tag.name))) return;
      const name = tag.component ? document.getText(tag.nameRange) : tag.name;
      const [open, close] = [`<${name}>`, `</${name}>`];
      const outer = element?.parent ? showTag(element.parent.open) : '';
      const rejecting = engines.filter((target) => target.vue && kind !== 'closesVoid');
      const data = { name, open, close, outer, engines: describeTargets(rejecting.length > 0 ? rejecting : engines) };
      const messageId = rejecting.length === 0 ? kind : tag.closing ? 'rejectedClose' : 'rejectedOpen';
      const problem = { node: tag, messageId, data, portability: goesUnseen(fault, engines, document) } as const;
      if (kind === 'selfClosed') return report({ ...problem, fix: removeSlash(tag, close, document) });
      if (isCustomName(name) && mustBeEscaped(tag, context))
        return report({ ...problem, fix: escapeTags([tag], context) });
      const asText = mayBeText(fault) ? suggestAsText([tag], context) : [];
      report({ ...problem, suggest: [{ ...likeliestEdit(fault, document), data }, ...asText] });
    }

    return {
      root() {
        if (document.dialect.mdx || derailingFences(document).length > 0) return;
        const malformed = findMalformedTags(context);
        for (const { name, range, shownOn, mended } of malformed) {
          if (shownOn.length === 0) continue;
          const fix: FixFunction = (fixer) => (mended === undefined ? null : fixer.replaceTextRange(range, mended));
          const data = { open: `<${name}>`, engines: describeTargets(shownOn) };
          report({ range, messageId: 'malformed', data, suggest: [{ messageId: 'mendTag', fix }] });
        }
        const faults = findImbalances(document).filter(({ tag }) => isLive(tag, document));
        if (faults.length === 0) return;
        const mayHavePartner = hiddenPartnerTest(malformed, context);
        faults.filter(({ kind, tag }) => !LACKS_PARTNER.has(kind) || !mayHavePartner(tag)).forEach(check);
      },
    };
  },
});

/** In `{ data-label="<b>a</b>" }` a tag is part of a value. */
function isLive({ range: [start] }: HtmlTag, document: Document): boolean {
  return !document.lineAt(start).isCode && !itemAt(document.attributeLists, start);
}

function mayBeText({ kind, tag, element }: Imbalance): boolean {
  const isBare = tag.attributes.every(({ value }) => value === undefined);
  return (kind === 'unclosed' || kind === 'stray') && tag.inline && isBare && !element?.foreign;
}
