import { itemAt, type Document, type RuleContext } from '../../../../src/rule-api.js';
import { definitionsOf, referencesTo, startsDefinition } from '../../../shared/definitions.js';
import { includesOtherFiles, sharesLabels } from '../../../shared/included-files.js';
import { BRACKETED, normalizeLabel } from '../../../shared/link-tokens.js';
import { isProse, likelyCodeSpans } from '../../../shared/inline-tokens.js';

/** A label that no address, second label or colon follows. */
const PLAIN_USE = /\[(?<!\\\[)([^[\]\\`]{1,999})\](?![(:]|\[[^\]])/g;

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
  const unused = new Set(
    includesOtherFiles(context) || sharesLabels(context) ? [] : definitions.map(({ label }) => label),
  );
  for (const label of plainlyUsed(document)) unused.delete(label);
  for (const { label } of referencesTo(document, (each) => unused.has(each))) unused.delete(label);

  const readsHtml = targets.some(({ markdownInHtml }) => markdownInHtml === 'attribute' || markdownInHtml === 'always');
  const mentioned = new Set<string>();
  for (const { index, 0: all, 1: written = '' } of unused.size > 0 ? text.matchAll(BRACKETED) : []) {
    if (startsDefinition(document, index)) continue;
    const end = index + all.length;
    const { kind } = document.lineAt(index);
    const label = normalizeLabel(written);
    // [text][{{ label }}] can be any of them.
    if (masked[index - 1] === ']' && document.isMasked([index, end])) unused.clear();
    // A template may render front matter, and an admonition has a title. Most engines read [label][^1] as a link.
    const isRead = kind === 'frontMatter' || kind === 'marker' || (readsHtml && kind === 'html');
    if (isRead || document.isMasked([index, index + 1]) || text.startsWith('[^', end)) {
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

/** The labels of references that are plain to see, which spares most pages a parse. */
function* plainlyUsed(document: Document): Generator<string> {
  for (const { index, 1: label = '' } of document.masked.matchAll(PLAIN_USE)) {
    const line = document.lineAt(index);
    if (!isProse(line) || itemAt(likelyCodeSpans(document, line), index) || itemAt(document.rawHtml, index)) continue;
    yield normalizeLabel(label);
  }
}
