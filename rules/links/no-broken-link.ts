import {
  encodePart,
  defineRule,
  describeTargets,
  type Edit,
  type Fixer,
  type Found,
  type LinkQuery,
  type Missing,
  type Target,
} from '../../src/rule-api.js';
import { isPlaceholder, type Address, type Fragment } from '../shared/address.js';
import { AnchorCheck, THIS_PAGE, hasGitHubIds } from '../shared/anchor-check.js';
import { findCandidates } from './no-broken-link/link-addresses.js';
import { localLinks } from './no-broken-link/local-links.js';
import { NearMisses } from './shared/near-misses.js';

const HOST = /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|io|dev|edu|gov|ly))(?:\/|$)/;
/** `[a]((https://example.org))` */
const WRAPPED_URL = /^[("'“‘[]+(https?:\/\/.*?)[)"'”’\]]*$/;
const MAIL_ADDRESS = /^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.(?!png$|jpe?g$|gif$|svg$|webp$|md$)[a-z]+$/i;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow links and images whose file or anchor is missing', recommended: 'error' },
    hasSuggestions: true,
    triggers: ['](', ']:', /(?:href|src|to) ?=/i, '//localhost:'],
    yieldsTo: ['no-malformed-link'],
    messages: {
      absent: 'On {{engines}} this leads to "{{place}}", which does not exist. {{advice}}',
      unpublished: 'On {{engines}} this leads to "{{place}}", which the site does not publish. {{advice}}',
      unconverted: 'On {{engines}} this stays a link to "{{place}}", a source file that is not published. {{advice}}',
      outside: 'On {{engines}} this leads out of the repository, to "{{place}}", so the link is dead. {{advice}}',
      package: 'On {{engines}} "{{place}}" is taken for the name of a package, so the build fails. {{advice}}',
      local: '{{engines}} takes a link to localhost for a dead one, so the build fails. Write the address as code.',
      asCode: 'Write it as code.',
      anchor: 'On {{engines}} {{page}} has no anchor "#{{id}}", so the link does not jump to its section. {{advice}}',
      replace: 'Change it to "{{replacement}}".',
    },
  },
  create(context) {
    const { document, targets, site, report } = context;
    const anchors = new AnchorCheck(context);
    const nearMisses = new NearMisses();

    function reportPath(address: Address, { reason, place, meant }: Missing, on: Target[]): void {
      const { path, range, pathRange } = address;
      const search = (): string | undefined => {
        const scheme = MAIL_ADDRESS.test(path) ? 'mailto:' : HOST.test(path) ? 'https://' : undefined;
        if (scheme) return scheme + document.getText(pathRange);
        const url = WRAPPED_URL.exec(document.getText(pathRange))?.[1];
        if (url !== undefined) return url;
        const nearest = meant ?? site.links.nearestLink(queryOf(address, on[0] as Target));
        return nearest === path ? undefined : nearest && encodePart(nearest);
      };
      const { advice, suggest } = nearMisses.advise(pathRange, search, 'Correct the address, or remove the link.');
      const data = { engines: describeTargets(on), place: WRAPPED_URL.test(path) ? path : place, advice };
      report({ range, messageId: reason === 'ambiguous' ? 'absent' : reason, data, suggest });
    }

    function reportAnchor({ path, range }: Address, fragment: Fragment, page: Found, on: Target[]): void {
      const { advice, suggest } = nearMisses.adviseAnchor(anchors, page, fragment, on[0] as Target);
      const where = page.isSamePage ? 'this page' : `"${path}"`;
      const data = { engines: describeTargets(on), page: where, id: fragment.id, advice };
      // markdownlint's rule checks the links within a page by GitHub's IDs too.
      const yieldsTo = path === '' && on.every((target) => hasGitHubIds(target, site)) ? ['link-fragments'] : [];
      report({ range, messageId: 'anchor', data, suggest, yieldsTo });
    }

    function faultsOf(address: Address): { target: Target; destination: Found | Missing }[] {
      const { path, fragment } = address;
      return targets.flatMap((target) => {
        const destination = path === '' ? THIS_PAGE : site.links.resolveLink(queryOf(address, target));
        const works = destination?.status === 'found' && !(fragment && anchors.lacks(destination, fragment.id, target));
        return destination && !works ? { target, destination } : [];
      });
    }

    function reportLocalLinks(): void {
      for (const { url, range, isBare } of site.refusesLocalLink ? localLinks(document) : []) {
        if (!site.refusesLocalLink?.(url)) continue;
        const fix = (fixer: Fixer): Edit => fixer.replaceTextRange(range, `\`${url}\``);
        const data = { engines: describeTargets(targets.filter((target) => target.vue)) };
        report({ range, messageId: 'local', data, suggest: isBare ? [{ messageId: 'asCode', fix }] : [] });
      }
    }

    return {
      root() {
        reportLocalLinks();
        const hasBase = document.masked.includes('<base') && document.htmlTags.some(({ name }) => name === 'base');
        if (hasBase) return;
        for (const { address, isLink } of findCandidates(document, site)) {
          const faults = faultsOf(address);
          const worst = (faults.find((fault) => fault.destination.status === 'missing') ?? faults[0])?.destination;
          if (!worst || !isLink()) continue;
          const on = faults.filter((fault) => fault.destination.status === worst.status).map(({ target }) => target);
          if (isPlaceholder(address) && !site.links.nearestLink(queryOf(address, on[0] as Target))) continue;
          // With no text, it is a cross-reference that a tool such as Sphinx looks up in the whole project.
          if (site.publisher.kind === 'unknown' && document.masked.startsWith('[](#', address.range[0] - 3)) continue;
          // A draft may link to pages that are still to be written.
          if (address.path !== '' && site.isBuilt() === false && site.generator !== undefined) continue;
          if (worst.status === 'missing') reportPath(address, worst, on);
          else if (address.fragment) reportAnchor(address, address.fragment, worst, on);
        }
      },
    };
  },
});

function queryOf({ path, form, isImage, hasTitle }: Address, { name }: Target): LinkQuery {
  return { path, form, isImage, hasTitle, target: name };
}
