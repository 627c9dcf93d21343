import { defineRule, itemAt, type Document, type Shortcode } from '../../src/rule-api.js';
import { AnchorCheck, THIS_PAGE } from '../shared/anchor-check.js';
import { readRef } from '../shared/ref-call.js';
import { NearMisses } from './shared/near-misses.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `ref` and `relref` calls whose page or anchor is missing', recommended: 'error' },
    hasSuggestions: true,
    triggers: ['{{<', '{{%'],
    yieldsTo: ['no-live-template-in-code'],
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
    const nearMisses = new NearMisses();

    function check(call: Shortcode): void {
      const ref = readRef(call, document);
      if (!target || !ref || site.isBuilt() === false) return;
      const page = ref.query.path === '' ? THIS_PAGE : site.links.resolveRef(ref.query);
      const [start] = call.range;

      if (page?.status === 'missing') {
        const isInComment = itemAt(document.comments, start) !== undefined;
        if (mayNotRun(call, document) && site.rendersRawHtml() !== true) return;
        const otherwise = isInComment ? 'Escape the call, or remove it.' : 'Give the path of a content file.';
        const { advice, suggest } = nearMisses.advise(
          ref.pathRange,
          () => page.meant ?? site.links.nearestRef(ref.query),
          otherwise,
        );
        const data = { place: page.place, aside: isInComment ? ', even inside a comment' : '', advice };
        report({
          range: ref.range,
          messageId: page.reason === 'unpublished' || page.reason === 'ambiguous' ? page.reason : 'absent',
          data,
          suggest,
        });
      } else if (page && ref.fragment && anchors.lacks(page, ref.fragment.id, target)) {
        if (document.isInCode(start) || itemAt(document.comments, start)) return;
        const { id, range } = ref.fragment;
        const { advice, suggest } = nearMisses.adviseAnchor(anchors, page, ref.fragment, target);
        const data = { page: page.isSamePage ? 'this page' : `"${ref.query.path}"`, id, advice };
        report({ range, messageId: 'anchor', data, suggest });
      }
    }

    return {
      shortcode(call) {
        if ((call.name === 'ref' || call.name === 'relref') && !call.close && !call.open.isBroken) check(call);
      },
    };
  },
});

/** Hugo runs a `{{< >}}` call only when its place survives in the output, and raw HTML may be dropped. */
function mayNotRun({ form, parent, range }: Shortcode, document: Document): boolean {
  return form === '<' && !parent && itemAt(document.rawHtml, range[0]) !== undefined;
}
