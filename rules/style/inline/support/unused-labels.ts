import { itemAt, type RuleContext } from '../../../../src/rule-api.js';
import { definitionsOf, referencesTo } from './definitions.js';
import { includesOtherFiles } from './includes.js';
import { BRACKETED, normalizeLabel } from './links.js';

export interface UnusedLabels {
  readonly unused: ReadonlySet<string>;
  /** Whether another engine or another page might use the label all the same. */
  readonly isInDoubt: (label: string) => boolean;
}

/** The labels that are defined on a page and that nothing there refers to. */
export function findUnusedLabels(context: Pick<RuleContext, 'document' | 'site' | 'targets'>): UnusedLabels {
  const { document, targets } = context;
  const { text, masked } = document;
  const definitions = definitionsOf(document);
  const unused = new Set(includesOtherFiles(context) ? [] : definitions.map(({ label }) => label));
  for (const { label } of referencesTo(document, (each) => unused.has(each))) unused.delete(label);

  const readsHtml = targets.some(({ markdownInHtml }) => markdownInHtml === 'attribute' || markdownInHtml === 'always');
  const mentioned = new Set<string>();
  for (const { index, 0: all, 1: written = '' } of unused.size > 0 ? text.matchAll(BRACKETED) : []) {
    if (itemAt(definitions, index)?.range[0] === index) continue;
    const end = index + all.length;
    const { kind } = document.lineAt(index);
    const label = normalizeLabel(written);
    // [text][{{ label }}] can be any of them.
    if (masked[index - 1] === ']' && document.isMasked([index, end])) unused.clear();
    // Most engines read [label][^1] as a link and then a footnote.
    if (document.isMasked([index, index + 1]) || (readsHtml && kind === 'html') || text.startsWith('[^', end)) {
      unused.delete(label);
    } else if (kind !== 'paragraph' || !'[('.includes(text[end] ?? ' ')) {
      mentioned.add(label);
    }
  }
  const printsMarkdown = document.shortcodes.some(({ form, close }) => form === '%' && !close);
  const isListOfLinks = document.blocks.every(
    ({ last }) => itemAt(definitions, last.textStart) ?? last.kind === 'html',
  );
  return { unused, isInDoubt: (label) => printsMarkdown || isListOfLinks || mentioned.has(label) };
}
