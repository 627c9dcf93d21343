import { defineRule } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { hasUnknownEngine } from '../shared/page.js';
import { editsFor, groupPlans } from './no-markdown-in-html-block/layout-edits.js';
import { findShownMarkdown } from './no-markdown-in-html-block/shown-markdown.js';
import { checkDerailingFences } from './no-markdown-in-html-block/swallowed-fences.js';
import { planFor } from './no-markdown-in-html-block/what-engines-need.js';
import { outsideComponents } from './shared/components.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import { tagAndEngines } from '../shared/elements.js';

const SHOWS = 'This {{syntax}} shows as plain text on {{engines}} because it is inside `{{tag}}`.';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow Markdown inside HTML where it shows as source', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['</'],
    messages: {
      blankLines: `${SHOWS} Put blank lines around the Markdown.`,
      attribute: `${SHOWS} Add the \`markdown\` attribute{{where}}.`,
      both: `${SHOWS} Put blank lines around the Markdown, and add the \`markdown\` attribute{{where}}.`,
      html: `${SHOWS} Write it as HTML.`,
      extension: `${SHOWS} Turn on the extension md_in_html, and add the \`markdown\` attribute.`,
      moveOut: `${SHOWS} Write it as HTML, or move it out of the element.`,
      dedent:
        'This {{syntax}} shows as source on {{engines}} because it is indented inside `{{tag}}`. Remove the indent.',
      render: 'Make it render.',
    },
  },
  create(wholePage) {
    const context = outsideComponents(wholePage);
    const { document, targets, report } = context;
    if (hasUnknownEngine(context)) return {};
    const limit = trustedUpTo(document);

    return {
      root: () => checkDerailingFences(context),
      htmlElement(element) {
        if (element.parent || element.range[1] >= limit) return;
        const plans = findShownMarkdown(element, context).map((fault) => planFor(fault, context));
        for (const group of groupPlans(plans, element, document)) {
          const isGuess = group.plans.some((plan) => plan.isGuess);
          const offer = fixOrSuggest(!isGuess, 'render', () => editsFor(group, context));
          group.plans.forEach(({ fault: { holder, shown }, remedy, opened }, index) => {
            const [{ mark, rawOn, codeOn }] = shown;
            const engines = targets.filter((target) => rawOn.includes(target) || codeOn.includes(target));
            const where = opened.length > 1 ? ' to it and to every block element around it' : '';
            const data = { syntax: mark.syntax, ...tagAndEngines(holder.open, engines), where };
            report({ range: mark.range, messageId: remedy, data, ...(index === 0 && offer) });
          });
        }
      },
    };
  },
});
