import { defineRule, type Document, type FixFunction } from '../../src/rule-api.js';
import { runsShortcodes } from './shared/calls.js';
import { findCrossingReferences, type CrossingReference } from './no-reference-across-shortcode/reference-scopes.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow references whose definition lies across the edge of a shortcode body',
      recommended: 'error',
    },
    hasSuggestions: true,
    triggers: [']:'],
    messages: {
      outside:
        'This {{kind}} shows as source: the body of "{{name}}" cannot see its definition on line {{line}}. Define it inside the body.',
      inside:
        'This {{kind}} shows as source: its definition on line {{line}} counts only inside the body of "{{name}}". Define it here too.',
      copy: 'Copy the definition.',
    },
  },
  create({ document, site, report }) {
    if (!runsShortcodes(document) || !document.shortcodes.some(({ close }) => close)) return {};
    return {
      root() {
        for (const reference of findCrossingReferences(document, site)) {
          const { range, isFootnote, scope, definition, definitionScope } = reference;
          const name = (scope ?? definitionScope)?.name ?? '';
          const fix = copyDefinition(reference, document);
          report({
            range,
            messageId: scope ? 'outside' : 'inside',
            data: { kind: isFootnote ? 'footnote' : 'link', name, line: definition.number },
            suggest: fix && [{ messageId: 'copy', fix }],
          });
        }
      },
    };
  },
});

/** Puts a definition of one line at the end of the reference's scope. */
function copyDefinition({ range, scope, definition }: CrossingReference, document: Document): FixFunction | undefined {
  const { text, lineEnding } = document;
  const source = definition.text.replace(/^[ \t>]*/, '');
  const below = text.slice(definition.end, definition.end + 200);
  const goesOn =
    /^\r?\n(?:\s*\n[ \t]+\S|[ \t]*[^\s[{])/.test(below) && (source.startsWith('[^') || source.trimEnd().endsWith(':'));
  if (goesOn) return undefined;
  const limit = scope?.body?.[1] ?? text.length;
  const end = range[1] + text.slice(range[1], limit).trimEnd().length;
  const indent = scope ? (/^\s*\n([ \t]*)/.exec(document.getText(scope.body))?.[1] ?? '') : '';
  const after = scope && !text.slice(end, limit).includes('\n') ? lineEnding : '';
  return (fixer) => fixer.insertTextAfterRange([end, end], lineEnding + lineEnding + indent + source + after);
}
