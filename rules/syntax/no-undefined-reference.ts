import { defineRule, isSlipOf, nearest, type Document } from '../../src/rule-api.js';
import { normalizeLabel } from '../shared/link-tokens.js';
import { labelsDefinedOutOfSight, mayBeDefinedElsewhere } from '../shared/unseen-definitions.js';
import { isMeantAsReference, withoutHabitOfTags } from './no-undefined-reference/other-meanings.js';
import { unknownReferences, type Reference } from './no-undefined-reference/references.js';
import { bracketedLabels } from './shared/labels.js';
import { unwrapped } from './shared/wrapped-markdown.js';

/** Comparing every reference with every label takes the square of their number. */
const MOST_COMPARISONS = 200_000;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow reference links and footnotes that have no definition', recommended: 'error' },
    hasSuggestions: true,
    triggers: ['][', '[^', ']:'],
    yieldsTo: ['no-malformed-link', 'no-markdown-in-html-block', 'no-unsupported-syntax', 'no-broken-code'],
    messages: {
      link: 'This shows as text with its brackets, because the page does not define "[{{label}}]". {{advice}}',
      footnote: 'This shows as text, because the page has no footnote "[{{label}}]". {{advice}}',
      replace: 'Change the label to "{{label}}".',
    },
  },
  create(given) {
    const context = unwrapped(given);
    const { document, targets, report } = context;
    return {
      root() {
        const written = writtenLabels(given.document);
        const headings = targets.every((target) => target.headingsDefineLabels) ? headingTexts(document) : undefined;
        const isKnown = (label: string): boolean => written.has(label) || headings?.has(label) === true;
        const labels = [...written.keys()];
        let comparisons = 0;
        let isComplete: boolean | undefined;

        const references = [...unknownReferences(document, isKnown, labels.length > 0)];
        for (const reference of withoutHabitOfTags(references, labels.length)) {
          const { form, range, labelRange } = reference;
          comparisons += labels.length;
          const twin = comparisons < MOST_COMPARISONS ? twinOf(reference, labels) : undefined;
          const hasUnusedTwin = twin !== undefined && document.memo(bracketedLabels).get(twin) === 1;
          const label = (document.getText(labelRange) || reference.text).replace(/\s*[\r\n][\s>]*/g, ' ');
          if (!isMeantAsReference(reference, { hasUnusedTwin, labels, label })) continue;
          const isMistyped = hasUnusedTwin && isSlipOf(reference.label, twin);
          if (!(isComplete ??= !mayBeDefinedElsewhere(given)) && !isMistyped) continue;
          if (!reference.shows()) continue;
          const meant = twin && written.get(twin);
          const replacement = form === 'shortcut' ? `[${meant ?? ''}]` : (meant ?? '');
          report({
            range,
            messageId: form === 'footnote' ? 'footnote' : 'link',
            data: { label, advice: meant ? `Did you mean "[${meant}]"?` : 'Add the definition.' },
            suggest: meant
              ? [
                  {
                    messageId: 'replace',
                    data: { label: meant },
                    fix: (fixer) => fixer.replaceTextRange(labelRange, replacement),
                  },
                ]
              : [],
          });
        }
      },
    };
  },
});

function twinOf({ label, form }: Reference, labels: readonly string[]): string | undefined {
  return nearest(
    label,
    labels.filter((other) => other.startsWith('^') === (form === 'footnote')),
  );
}

/**
 * Each label that something on the page is meant to define, with its spelling. Another rule reports a definition that
 * does not work, and the engines differ on which do.
 */
function writtenLabels(document: Document): Map<string, string> {
  const labels = new Map(labelsDefinedOutOfSight(document).map((label) => [label, label]));
  for (const { index, 0: all, 1: label = '' } of document.masked.matchAll(/\[((?:\\.|[^[\]\\]){1,999})\] ?[:：]/g)) {
    const line = document.lineAt(index);
    const leadsLine =
      /^[\s>*+-]*(?:<[^<>]*>)?$/.test(document.masked.slice(Math.max(line.start, index - 200), index)) ||
      document.leadsLine([index, index + all.length]);
    if (leadsLine && line.kind !== 'fencedCode') labels.set(normalizeLabel(label), label);
  }
  return labels;
}

function headingTexts({ blocks }: Document): Set<string> {
  const headings = blocks.filter(({ kind }) => kind === 'heading');
  return new Set(headings.map(({ first }) => normalizeLabel(first.content.replace(/^#+|\{[^{}]*\}\s*$|#+\s*$/g, ''))));
}
