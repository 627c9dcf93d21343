import { defineRule, describeTargets, type Fix, type HtmlElement, type Target } from '../../src/rule-api.js';
import { cure, groupPlans } from './content/cure.js';
import { showTag } from './content/elements.js';
import { derailingFences, elementAboveFence } from './content/fences.js';
import { Planner } from './content/plan.js';
import { endsAtBlankLine, Reader } from './content/reader.js';
import { findShownMarkdown } from './content/shown-markdown.js';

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
  create(context) {
    const { document, targets, report } = context;
    const reader = new Reader(context);
    const planner = new Planner(document, reader);
    const fences = derailingFences(document);

    function check(root: HtmlElement): void {
      const plans = findShownMarkdown(root, context, reader).map((fault) => planner.plan(fault));
      for (const group of groupPlans(plans, root, document)) {
        const fix = (): Fix[] => cure(group, context, reader);
        const isGuess = group.plans.some((plan) => plan.isGuess);
        const offer = isGuess ? { suggest: [{ messageId: 'render', fix } as const] } : { fix };
        group.plans.forEach(({ fault: { holder, shown }, remedy, opened }, index) => {
          const [{ mark, rawOn, codeOn }] = shown;
          const engines = describeTargets(targets.filter((target) => [...rawOn, ...codeOn].includes(target)));
          const where = opened.length > 1 ? ' to it and to every block element around it' : '';
          const data = { syntax: mark.syntax, engines, tag: showTag(holder.open), where };
          report({ range: mark.range, messageId: remedy, data, ...(index === 0 && offer) });
        });
      }
    }

    function checkDerailingFences(): void {
      const found = fences.flatMap((range) => {
        const holder = document.lineAt(range[0]).kind === 'html' ? elementAboveFence(range, document) : undefined;
        const shows = (target: Target): boolean =>
          endsAtBlankLine(target) || (!target.fencesBeforeHtml && reader.modeOf(holder, target) !== 'block');
        const engines = holder ? targets.filter(shows) : [];
        return holder && engines.length > 0 ? [{ range, holder, engines }] : [];
      });
      found.forEach(({ range: [start], holder, engines }, index) => {
        report({
          range: [start, document.lineAt(start).end],
          messageId: engines.some((target) => target.markdownAttribute) ? 'both' : 'blankLines',
          data: { syntax: 'code fence', engines: describeTargets(engines), tag: showTag(holder.open), where: '' },
          // The fix reaches to the end of the page, so that fixes which rest on the misreading wait for the next pass.
          fix: (fixer) =>
            index > 0
              ? null
              : [
                  ...found.map(({ range }) => fixer.insertBlankLineBefore(range)),
                  fixer.insertTextAfter(document.root, ''),
                ],
        });
      });
    }

    return {
      htmlElement(element) {
        if (!element.parent && element.range[1] < (fences[0]?.[0] ?? Infinity)) check(element);
      },
      root: checkDerailingFences,
    };
  },
});
