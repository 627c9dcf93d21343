// What a site's tools read on a page, and the document does not mask.

import type { Document, HtmlTag, Line, Spanned } from '../../../src/rule-api.js';
import { outermostOf } from '../../shared/outermost.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { codeBlocksOf } from './code-blocks.js';
import { isComponent, isScriptOrStyle, likelyMdxOf } from './components.js';
import { spaceBefore } from './lines.js';

const VUE_ATTRIBUTE = /^(?:[:@#]|v-)/;
const ID_OF_HEADING = /\{ *#[^{}]*\}(?=[ \t#]*$)/;

const cache = (): { found?: Spanned[] } => ({});

/** In source order, and with no overlaps. */
export function siteSyntaxOf(page: Page): readonly Spanned[] {
  const { document } = page;
  return (document.memo(cache).found ??= outermostOf([
    ...linesOfSite(page),
    ...document.directives,
    ...document.interpolations.filter(({ terminated }) => terminated),
    ...tagsOfSite(page),
    ...(hasUnknownEngine(page) ? guessedJavaScript(page) : []),
  ]));
}

/** Container lines, snippets, the options of fences and the IDs of headings. */
function* linesOfSite({ document, targets }: Page): Generator<Spanned> {
  if (!targets.some((target) => target.fenceOptions)) return;
  const from = (start: number, line: Line): Spanned => ({ range: [start, spaceBefore(document.text, line.end)[0]] });
  for (const block of document.blocks) {
    const { kind, first } = block;
    if (kind === 'colonFence' || kind === 'snippet') yield from(first.textStart, first);
    const id = kind === 'heading' ? ID_OF_HEADING.exec(first.content) : null;
    if (id) yield { range: [first.textStart + id.index, first.textStart + id.index + id[0].length] };
    const code = codeBlocksOf(document).get(block);
    if (code?.fence && code.info !== '') yield from(first.textStart + code.fence.length, first);
  }
}

function* tagsOfSite(page: Page): Generator<Spanned> {
  const { document, targets } = page;
  if (!targets.some(({ vue, isStandIn, pluginsAddTags }) => vue || (isStandIn ?? pluginsAddTags))) return;
  for (const tag of document.htmlTags) {
    if (isScriptOrStyle(document, tag.name)) yield tag.element ?? tag;
    else if (isComponent(tag, page)) yield tag;
    else yield* vueAttributesOf(document, tag);
  }
}

function vueAttributesOf({ dialect }: Document, { attributes }: HtmlTag): Spanned[] {
  return dialect.vue ? attributes.filter(({ name }) => VUE_ATTRIBUTE.test(name)) : [];
}

/** Braces in running text are left out: they are text on most engines. */
function guessedJavaScript(page: Page): Spanned[] {
  const { esm, expressions, tags } = likelyMdxOf(page);
  return [
    ...esm,
    ...expressions.filter(({ place, nodeType }) => place !== 'text' || nodeType === undefined),
    ...tags.filter(({ name }) => /^(?:[A-Z][a-z]|$)/.test(name)),
  ];
}
