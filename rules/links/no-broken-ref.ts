import { defineRule, itemAt, type Document, type Shortcode } from '../../src/rule-api.js';
import { isBroken, sampleTest } from '../shortcodes/calls.js';
import { encodePart } from './address.js';
import { AnchorCheck, THIS_PAGE } from './anchor-check.js';
import { readRef } from './ref-call.js';
import { createAdviser } from './suggestions.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `ref` and `relref` calls whose page or anchor is missing', recommended: 'error' },
    hasSuggestions: true,
    triggers: [/\{\{[<%]\s*(?:rel)?ref\b/],
    messages: {
      absent: 'Hugo finds no page "{{place}}", and the build fails{{aside}}. {{advice}}',
      unpublished:
        'The page "{{place}}" is a draft, so Hugo does not find it, and the build fails{{aside}}. {{advice}}',
      ambiguous: 'Several pages are named "{{place}}", so Hugo picks none, and the build fails{{aside}}. {{advice}}',
      anchor: 'On Hugo {{page}} has no anchor "#{{id}}", so the link does not jump to its section. {{advice}}',
      replace: 'Change it to "{{replacement}}".',
    },
  },
  create(context) {
    const { document, site, report } = context;
    const target = context.targets.find(({ templates }) => templates === 'shortcodes');
    const anchors = new AnchorCheck(context);
    const advise = createAdviser();
    const isSample = sampleTest(context);

    function check(call: Shortcode): void {
      const ref = readRef(call, document);
      if (!target || !ref || site.isBuilt() === false) return;
      const page = ref.query.path === '' ? THIS_PAGE : site.links.resolveRef(ref.query);
      const [start] = call.range;

      if (page?.status === 'missing') {
        const isInComment = itemAt(document.comments, start) !== undefined;
        if (isSample(call) || (mayNotRun(call, document) && site.rendersRawHtml() !== true)) return;
        const otherwise = isInComment ? 'Escape the call, or remove it.' : 'Give the path of a content file.';
        const { advice, suggest } = advise(ref.pathRange, () => site.links.nearestRef(ref.query), otherwise);
        const data = { place: page.place, aside: isInComment ? ', even inside a comment' : '', advice };
        report({ range: ref.range, messageId: page.reason === 'unconverted' ? 'absent' : page.reason, data, suggest });
      } else if (page && ref.fragment && anchors.lacks(page, ref.fragment.id, target)) {
        if (document.isInCode(start) || itemAt(document.comments, start)) return;
        const { id, range } = ref.fragment;
        const search = (): string | undefined => {
          const nearest = anchors.nearest(page, id, target);
          return nearest && encodePart(nearest);
        };
        const { advice, suggest } = advise(range, search, 'Use the ID of one of its headings.');
        const data = { page: page.isSamePage ? 'this page' : `"${ref.query.path}"`, id, advice };
        report({ range, messageId: 'anchor', data, suggest });
      }
    }

    return {
      shortcode(call) {
        if ((call.name === 'ref' || call.name === 'relref') && !call.close && !isBroken(call)) check(call);
      },
    };
  },
});

/** Hugo runs a `{{< >}}` call only when its place survives in the output, and raw HTML may be dropped. */
function mayNotRun({ form, parent, range }: Shortcode, document: Document): boolean {
  return form === '<' && !parent && itemAt(document.rawHtml, range[0]) !== undefined;
}
