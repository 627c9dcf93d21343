import type { Document } from '../../../src/rule-api.js';
import { AnchorCheck, THIS_PAGE, hasGitHubIds } from '../../shared/anchor-check.js';
import { flag, text } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { decodeFragment, fragmentsOf } from './link-fragments/github-ids.js';
import { includesOtherFiles, isPartial } from '../../shared/included-files.js';
import { addressOf } from '../../shared/link-tokens.js';
import { findTokens } from '../../shared/inline-tokens.js';

/** The group holds the whole fragment when that is plain to see. */
const FRAGMENT_LINK = /\][(:][\s>]*<?#(?:([\w-]+)(?=[\s)>]))?/g;
/** GitHub highlights these lines and columns of the source. */
const SOURCE_LINES = /^(?:L\d+|L\d+(?:C\d+)?-L\d+(?:C\d+)?)$/;

export default defineStyleRule({
  meta: {
    aliases: ['MD051'],
    tags: ['links'],
    docs: { description: 'Require that a link within the page leads to a heading or an ID' },
    fixable: true,
    messages: {
      missing: 'No heading or ID on this page matches "#{{fragment}}".',
      case: 'The letter case of "#{{fragment}}" is wrong. Write "#{{known}}".',
    },
  },
  options: { ignore_case: flag(false), ignored_pattern: text('') },
  check(context, { ignore_case, ignored_pattern }) {
    const { document, site, targets, report } = context;
    if (document.masked.search(FRAGMENT_LINK) < 0) return;
    const fragments = fragmentsOf(document);
    const byLowerCase = new Map([...fragments].reverse().map((fragment) => [fragment.toLowerCase(), fragment]));
    const ignored = ignored_pattern === '' ? undefined : new RegExp(ignored_pattern);
    // remark's hosts make IDs as GitHub does, but have their own ways to set one.
    const others = targets.filter((target) => !hasGitHubIds(target, site) || target.mdx || target.hasMdxPages);
    const checksGitHub = others.length < targets.length && !includesOtherFiles(context) && !hasGeneratedIds(document);
    const anchors = new AnchorCheck(context, { standsAlone: !isPartial(context) });
    const failsElsewhere = (id: string): boolean => others.some((target) => anchors.lacks(THIS_PAGE, id, target));
    const passes = (id: string): boolean => !failsElsewhere(id) && (!checksGitHub || fragments.has(id));
    const where = ({ 1: plain }: RegExpExecArray): boolean => plain === undefined || !passes(plain);

    for (const node of findTokens(document, { pattern: FRAGMENT_LINK, where }, 'link', 'definition')) {
      const address = addressOf(node);
      if (!address || document.isMasked(address) || !/^#./.test(document.getText(address))) continue;
      const written = document.getText(address).slice(1);
      const fragment = decodeFragment(written);
      if (passes(fragment) || SOURCE_LINES.test(fragment) || ignored?.test(written)) continue;
      const known = byLowerCase.get(fragment.toLowerCase());
      // That rule names the engine, and suggests one of its IDs.
      const yieldsTo = failsElsewhere(fragment) ? ['no-broken-link'] : [];
      if (known === undefined || !passes(known)) {
        report({ node, messageId: 'missing', data: { fragment }, yieldsTo });
      } else if (!ignore_case) {
        report({
          node,
          messageId: 'case',
          data: { fragment, known },
          yieldsTo,
          fix: (fixer) => (/[\s()<>\\%&|]/.test(known) ? undefined : fixer.replaceText(address, `#${known}`)),
        });
      }
    }
  },
});

/** Whether a template writes a heading or an ID, or a hidden body holds one. */
function hasGeneratedIds(document: Document): boolean {
  return document.masks.some(({ range }) => {
    const line = document.lineAt(range[0]);
    return (
      line.kind === 'heading' ||
      /^[ \t>]*#+ |\b(?:id|anchor)\s*=/m.test(document.getText(range)) ||
      /\b(?:id|name)=["']?[\w-]*$/.test(document.text.slice(Math.max(line.start, range[0] - 100), range[0]))
    );
  });
}
