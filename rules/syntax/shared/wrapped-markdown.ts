import type { Document, Range } from '../../../src/rule-api.js';
import { modeOf } from '../../shared/content-mode.js';
import { namesCode } from '../../shared/bodies.js';
import { endsAtBlankLine, type Page } from '../../shared/page.js';

/** Like the `<` and `>` that it stands for, it is punctuation, and it starts no markup. */
const FILLER = '¶';

/** The body of any other paired tag may be code or data. */
const BOX_NAME =
  /(?:^|[-_])(?:tabs?|note|notice|tip|info|important|warning|caution|danger|alert|callout|hint|admonition|aside|details|collaps[a-z]*|accordion|(?:block)?quote|card|steps?|markdown)$/i;

const slot = (): { document?: Document } => ({});

/**
 * The page with the Markdown that an engine renders inside a wrapper, and that the parser does not see:
 *
 *     <p markdown="1">**text**</p>
 *     {{< note >}}**text**{{< /note >}}
 *     {% tab Linux %}**text**{% endtab %}
 *
 * Filler takes the place of those tags, so every offset holds.
 */
export function unwrapped<Context extends Page>(context: Context): Context {
  const known = context.document.memo(slot);
  known.document ??= withoutTags(
    context.document,
    [elementTags, shortcodeTags, boxTags].flatMap((find) => find(context)),
  );
  return known.document === context.document ? context : { ...context, document: known.document };
}

function elementTags(page: Page): Range[] {
  const { document, targets } = page;
  const hasAttribute = (): boolean =>
    document.masked.includes('markdown') && /\smarkdown(?:=|\s*>)/.test(document.masked);
  if (targets.some(endsAtBlankLine) || !hasAttribute()) return [];
  return document.htmlElements.flatMap((element) => {
    const { open, close } = element;
    const { block } = document.lineAt(open.range[1] - 1);
    const touchesText = block?.kind === 'html' && document.masked.slice(open.range[1], block.last.end).trim() !== '';
    const isMarkdown =
      close &&
      touchesText &&
      targets.every((target) => target.keepsRaw(element.name) && modeOf(element, target, page) !== 'raw');
    return isMarkdown ? [open.range, close.range] : [];
  });
}

function shortcodeTags({ document }: Page): Range[] {
  return document.shortcodes.flatMap(({ name, form, open, close, body, parent }) => {
    const isHidden =
      close && body && !parent && document.isMasked([body[0], body[0]]) && !hasCodeAtEdge(document, body);
    return isHidden && document.dialect.isMarkdownBody(name, form) ? [open.range, close.range] : [];
  });
}

function boxTags({ document }: Page): Range[] {
  return document.templateTags.flatMap(({ name, range, partner }) => {
    if (!partner || partner.range[0] < range[0] || !BOX_NAME.test(name) || namesCode(name)) return [];
    return hasCodeAtEdge(document, [range[1], partner.range[0]]) ? [] : [range, partner.range];
  });
}

/** Filler would make a paragraph of indented code right below it, and of a fence on its line. */
function hasCodeAtEdge({ text }: Document, [start, end]: Range): boolean {
  return (
    /^[ \t]*(?:```|~~~|\r?\n(?: {4}|\t))/.test(text.slice(start, start + 20)) ||
    /(?:```|~~~)[ \t]*$/.test(text.slice(Math.max(start, end - 20), end))
  );
}

function withoutTags(document: Document, tags: Range[]): Document {
  if (tags.length === 0) return document;
  let text = '';
  for (const [start, end] of tags.sort((a, b) => a[0] - b[0])) {
    // A definition cannot stand below a paragraph of filler.
    const filler = /^\s*\[[^\]\n]+\]:/.test(document.text.slice(end, end + 200)) ? ' ' : FILLER;
    text +=
      document.text.slice(text.length, start) +
      document.text.slice(Math.max(start, text.length), end).replace(/[^\r\n]+/g, (line) => filler.repeat(line.length));
  }
  return document.reread(text + document.text.slice(text.length));
}
