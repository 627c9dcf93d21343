import {
  defineRule,
  describeTargets,
  type Destination,
  type Found,
  type Missing,
  type Target,
} from '../../src/rule-api.js';
import { encodePart, type Address, type Fragment } from './address.js';
import { AnchorCheck, THIS_PAGE } from './anchor-check.js';
import { findCandidates } from './candidates.js';
import { createAdviser } from './suggestions.js';

const HOST = /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|io|dev|edu|gov))(?:\/|$)/;
const MAIL_ADDRESS = /^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.(?!png$|jpe?g$|gif$|svg$|webp$|md$)[a-z]+$/i;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow links and images whose file or anchor is missing', recommended: 'error' },
    hasSuggestions: true,
    triggers: ['](', ']:', /(?:href|src) ?=/i],
    messages: {
      absent: 'On {{engines}} this leads to "{{place}}", which does not exist. {{advice}}',
      unpublished: 'On {{engines}} this leads to "{{place}}", which the site does not publish. {{advice}}',
      unconverted: 'On {{engines}} this stays a link to "{{place}}", a source file that is not published. {{advice}}',
      anchor: 'On {{engines}} {{page}} has no anchor "#{{id}}", so the link does not jump to its section. {{advice}}',
      replace: 'Change it to "{{replacement}}".',
    },
  },
  create(context) {
    const { document, targets, site, report } = context;
    const anchors = new AnchorCheck(context);
    const advise = createAdviser();

    function reportPath({ path, form, range, pathRange }: Address, { reason, place }: Missing, on: Target[]): void {
      const search = (): string | undefined => {
        const scheme = MAIL_ADDRESS.test(path) ? 'mailto:' : HOST.test(path) ? 'https://' : undefined;
        if (scheme) return scheme + document.getText(pathRange);
        const nearest = site.links.nearestLink({ path, form, target: (on[0] as Target).name });
        return nearest === path ? undefined : nearest && encodePart(nearest);
      };
      const { advice, suggest } = advise(pathRange, search, 'Correct the address, or remove the link.');
      const data = { engines: describeTargets(on), place, advice };
      report({ range, messageId: reason === 'ambiguous' ? 'absent' : reason, data, suggest });
    }

    function reportAnchor({ path, range }: Address, { id, range: idRange }: Fragment, page: Found, on: Target[]): void {
      const search = (): string | undefined => {
        const nearest = anchors.nearest(page, id, on[0] as Target);
        return nearest && encodePart(nearest);
      };
      const { advice, suggest } = advise(idRange, search, 'Use the ID of one of its headings.');
      const data = { engines: describeTargets(on), page: page.isSamePage ? 'this page' : `"${path}"`, id, advice };
      report({ range, messageId: 'anchor', data, suggest });
    }

    function destinationOf({ path, form }: Address, target: Target): Destination | undefined {
      if (path !== '') return site.links.resolveLink({ path, form, target: target.name });
      // markdownlint's rule checks these by GitHub's IDs too.
      const isLeft = context.isRuleOn('link-fragments') && site.links.anchorStyle(target.name)?.slug === 'github';
      return isLeft ? undefined : THIS_PAGE;
    }

    return {
      root() {
        const hasBase = document.masked.includes('<base') && document.htmlTags.some(({ name }) => name === 'base');
        if (hasBase) return;
        const runsLiquid = document.dialect.templates === 'liquid' || document.dialect.templates === 'nunjucks';
        for (const { address, isLink } of findCandidates(document, runsLiquid)) {
          const { fragment } = address;
          const faults = targets.flatMap((target) => {
            const destination = destinationOf(address, target);
            const isFault =
              destination?.status === 'found'
                ? fragment && anchors.lacks(destination, fragment.id, target)
                : destination;
            return destination && isFault ? { target, destination } : [];
          });
          const worst = (faults.find((fault) => fault.destination.status === 'missing') ?? faults[0])?.destination;
          if (!worst || !isLink()) continue;
          const on = faults.filter((fault) => fault.destination.status === worst.status).map(({ target }) => target);
          // A draft may link to pages that are still to be written.
          if (address.path !== '' && site.isBuilt() === false) continue;
          if (worst.status === 'missing') reportPath(address, worst, on);
          else if (fragment) reportAnchor(address, fragment, worst, on);
        }
      },
    };
  },
});
