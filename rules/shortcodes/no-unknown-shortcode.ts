import { defineRule, type FixFunction, type Shortcode } from '../../src/rule-api.js';
import { SHORTCODE_OPENERS, canFailBuild, infoOf, isBroken } from './shared/calls.js';
import { nearName } from './shared/near-name.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow shortcodes that the site does not have', recommended: 'error' },
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
    yieldsTo: ['no-live-template-in-code'],
    messages: {
      unknown: 'Hugo stops the build here: the site has no shortcode "{{name}}". Add its template, or escape the call.',
      misspelt: 'Hugo stops the build here: the site has no shortcode "{{name}}". Did you mean "{{other}}"?',
      deprecated: 'The built-in shortcode "{{name}}" is deprecated since Hugo {{version}}. {{advice}}',
      removed: 'The built-in shortcode "{{name}}" stops the build from Hugo {{version}} on. {{advice}}',
      rename: 'Call "{{other}}".',
    },
  },
  create(context) {
    const { site, report } = context;
    if (!canFailBuild(context)) return {};
    return {
      shortcode(call) {
        const { name, nameRange: range } = call.open;
        const { retired } = infoOf(call, site);
        if (retired && site.isBuilt() !== false) {
          const { removedIn, deprecatedIn = '', successor } = retired;
          const advice = successor ? `Use "${successor}".` : 'Give the site a template of that name.';
          const data = { name, advice, version: removedIn ?? deprecatedIn };
          report({
            range,
            messageId: removedIn ? 'removed' : 'deprecated',
            data,
            suggest: suggestRenaming(call, successor),
          });
        }
        if (site.shortcode(name) || name.endsWith('.inline') || isBroken(call)) return;
        const names = site.shortcodeNames();
        if (!names) return;
        const other = nearName(
          name,
          names.filter((candidate) => !site.shortcode(candidate)?.retired),
        );
        const data = { name, other: other ?? '' };
        report({ range, messageId: other ? 'misspelt' : 'unknown', data, suggest: suggestRenaming(call, other) });
      },
    };
  },
});

function suggestRenaming({ open, close }: Shortcode, other: string | undefined) {
  if (other === undefined) return [];
  const tags = close?.name ? [open, close] : [open];
  const fix: FixFunction = (fixer) => tags.map(({ nameRange }) => fixer.replaceTextRange(nameRange, other));
  return [{ messageId: 'rename' as const, data: { other }, fix }];
}
