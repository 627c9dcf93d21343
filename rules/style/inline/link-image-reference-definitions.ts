import { indexAt, itemAt, type Document } from '../../../src/rule-api.js';
import { texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { definitionsByLabel, definitionsOf, type Definition } from '../../shared/definitions.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { dispensableBlocks, removalOf } from './link-image-reference-definitions/removable-definitions.js';
import { findUnusedLabels } from './link-image-reference-definitions/unused-labels.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD053'],
    tags: ['images', 'links'],
    docs: { description: 'Disallow link definitions that are unused or repeated' },
    fixable: true,
    hasSuggestions: true,
    messages: {
      unused: 'Nothing on this page refers to "[{{label}}]". Use the definition or remove it.',
      repeated: '"[{{label}}]" is already defined on line {{line}}, so this definition has no effect. Remove it.',
      remove: 'Remove the definition.',
    },
  },
  options: { ignored_definitions: texts(['//']) },
  check(context, { ignored_definitions }) {
    const { document, report } = context;
    const definitions = definitionsOf(document).filter(({ label }) => !ignored_definitions.includes(label));
    if (definitions.length === 0) return;
    const { unused, isInDoubt } = findUnusedLabels(context);
    const firstByLabel = definitionsByLabel(document);
    const dispensable = dispensableBlocks(document);
    for (const definition of definitions) {
      const { label, range } = definition;
      const first = firstByLabel.get(label) ?? definition;
      const isRepeated = first !== definition;
      if (isRepeated ? mayBeAlternatives(document, first, definition) : !unused.has(label)) continue;
      if (isCommentOrTemplate(document, definition)) continue;
      const { block } = document.lineAt(range[0]);
      const isClear = block !== undefined && dispensable.has(block) && (isRepeated || !isInDoubt(label));
      report({
        range,
        messageId: isRepeated ? 'repeated' : 'unused',
        data: { label, line: document.lineAt(first.range[0]).number },
        ...fixOrSuggest(isClear, 'remove', removalOf(document, definition)),
      });
    }
  },
});

/** `[note]: # (text)`, or `[{{ name }}]: …`. */
function isCommentOrTemplate(document: Document, { range: [start] }: Definition): boolean {
  return (
    itemAt(document.comments, start) !== undefined || document.isMasked([start, document.masked.indexOf(']', start)])
  );
}

/** `{% if a %}`, one definition, `{% else %}`, another. */
function mayBeAlternatives({ templateTags }: Document, first: Definition, second: Definition): boolean {
  return (templateTags[indexAt(templateTags, second.range[0])]?.range[0] ?? -1) > first.range[0];
}
