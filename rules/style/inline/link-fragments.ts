import type { Document, RuleContext, Target } from '../../../src/rule-api.js';
import { AnchorCheck, THIS_PAGE } from '../../links/anchor-check.js';
import { flag, text } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { decodeFragment, fragmentsOf } from './support/fragments.js';
import { includesOtherFiles } from './support/includes.js';
import { addressOf } from './support/links.js';
import { findTokens } from './support/suspects.js';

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
    const { document, report } = context;
    if (document.masked.search(FRAGMENT_LINK) < 0) return;
    const fragments = fragmentsOf(document);
    const byLowerCase = new Map([...fragments].reverse().map((fragment) => [fragment.toLowerCase(), fragment]));
    const ignored = ignored_pattern === '' ? undefined : new RegExp(ignored_pattern);
    const passes = fragmentTest(context, fragments);
    const where = ({ 1: plain }: RegExpExecArray): boolean => plain === undefined || !passes(plain);

    for (const node of findTokens(document, { pattern: FRAGMENT_LINK, where }, 'link', 'definition')) {
      const address = addressOf(node);
      if (!address || document.isMasked(address) || !/^#./.test(document.getText(address))) continue;
      const written = document.getText(address).slice(1);
      const fragment = decodeFragment(written);
      if (passes(fragment) || SOURCE_LINES.test(fragment) || ignored?.test(written)) continue;
      const known = byLowerCase.get(fragment.toLowerCase());
      if (known === undefined || !passes(known)) {
        report({ node, messageId: 'missing', data: { fragment } });
      } else if (!ignore_case) {
        report({
          node,
          messageId: 'case',
          data: { fragment, known },
          fix: (fixer) => (/[\s()<>\\%&|]/.test(known) ? undefined : fixer.replaceText(address, `#${known}`)),
        });
      }
    }
  },
});

/**
 * Tells whether a fragment is one that this rule need not report. GitHub's IDs are checked here. Other engines make
 * theirs differently, and `no-broken-link` knows how: when that is on, it reports for them.
 */
function fragmentTest(
  context: Pick<RuleContext, 'document' | 'site' | 'targets' | 'isRuleOn'>,
  gitHubIds: ReadonlySet<string>,
): (fragment: string) => boolean {
  const { document, site, targets, isRuleOn } = context;
  const hasGitHubIds = ({ name }: Target): boolean => site.links.anchorStyle(name)?.slug === 'github';
  const others = targets.filter((target) => !hasGitHubIds(target));
  const checksGitHub = others.length < targets.length && !includesOtherFiles(context) && !hasGeneratedIds(document);
  const anchors = new AnchorCheck(context);
  return (fragment) => {
    if (others.some((target) => anchors.lacks(THIS_PAGE, fragment, target))) return isRuleOn('no-broken-link');
    return !checksGitHub || gitHubIds.has(fragment);
  };
}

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
