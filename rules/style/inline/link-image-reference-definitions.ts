import {
  indexAt,
  itemAt,
  type Document,
  type FixFunction,
  type Line,
  type RuleContext,
} from '../../../src/rule-api.js';
import { texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { definitionsOf, referencesTo, type Definition } from './support/definitions.js';
import { includesOtherFiles } from './support/includes.js';
import { BRACKETED, normalizeLabel } from './support/links.js';
import { canRemove } from './support/removal.js';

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
    const { unused, inDoubt } = findUnused(context, definitions);
    const firstByLabel = new Map<string, Definition>();
    for (const definition of definitions) {
      const { label, range } = definition;
      if (itemAt(document.comments, range[0]) ?? document.isMasked([range[0], document.masked.indexOf(']', range[0])]))
        continue;
      const first = firstByLabel.get(label);
      if (!first) firstByLabel.set(label, definition);
      if (first ? mayBeAlternatives(document, first, definition) : !unused.has(label)) continue;

      const remove: FixFunction = (fixer) =>
        fixer.removeRange([document.lineAt(range[0]).start, endOf(document.lineAt(range[1]))]);
      const isClear = first !== undefined || !inDoubt(label);
      report({
        range,
        messageId: first ? 'repeated' : 'unused',
        data: { label, line: document.lineAt(first?.range[0] ?? 0).number },
        ...(canRemove(document, definition) &&
          (isClear ? { fix: remove } : { suggest: [{ messageId: 'remove', fix: remove }] })),
      });
    }
  },
});

function endOf(line: Line): number {
  return line.next?.start ?? line.end;
}

/** `{% if a %}`, one definition, `{% else %}`, another. */
function mayBeAlternatives({ templateTags }: Document, first: Definition, second: Definition): boolean {
  return (templateTags[indexAt(templateTags, second.range[0])]?.range[0] ?? -1) > first.range[0];
}

/** The labels that nothing refers to. One is in doubt when another engine or another page might still use it. */
function findUnused(
  context: Pick<RuleContext, 'document' | 'site' | 'targets'>,
  definitions: readonly Definition[],
): { unused: Set<string>; inDoubt: (label: string) => boolean } {
  const { document, targets } = context;
  const unused = new Set(includesOtherFiles(context) ? [] : definitions.map(({ label }) => label));
  for (const { label } of referencesTo(document, (each) => unused.has(each))) unused.delete(label);

  const readsHtmlBlocks = targets.some(
    ({ markdownInHtml }) => markdownInHtml === 'attribute' || markdownInHtml === 'always',
  );
  const mentioned = new Set<string>();
  for (const { index, 0: all, 1: written = '' } of unused.size > 0 ? document.text.matchAll(BRACKETED) : []) {
    if (itemAt(definitionsOf(document), index)?.range[0] === index) continue;
    const { kind } = document.lineAt(index);
    // [text][{{ label }}] can be any of them.
    if (document.masked[index - 1] === ']' && document.isMasked([index, index + all.length])) unused.clear();
    if (document.isMasked([index, index + 1]) || (readsHtmlBlocks && kind === 'html'))
      unused.delete(normalizeLabel(written));
    // Some engines read [label][^1] as a link and then a footnote.
    if (document.text.startsWith('[^', index + all.length)) unused.delete(normalizeLabel(written));
    mentioned.add(normalizeLabel(written));
  }
  const printsMarkdown = document.shortcodes.some(({ form, close }) => form === '%' && !close);
  const isListOfLinks = document.blocks.every(
    ({ last }) => itemAt(definitionsOf(document), last.textStart) ?? last.kind === 'html',
  );
  return { unused, inDoubt: (label) => printsMarkdown || isListOfLinks || mentioned.has(label) };
}
