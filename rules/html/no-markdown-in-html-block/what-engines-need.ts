import type { Document, Fix, HtmlElement, Target } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Page } from '../../shared/page.js';
import { modeOf } from '../../shared/content-mode.js';
import {
  TABLE_STRUCTURE_NAMES,
  ancestorsOf,
  isBlockElement,
  linesIn,
  mayHoldParagraphs,
} from '../../shared/elements.js';
import { Margin } from '../shared/margin.js';
import { lacksExtension, type ContentMode } from '../../shared/markdown-attribute.js';
import { stretchesOf, type Stretch } from '../shared/stretches.js';
import { startOfRun } from './blank-lines.js';
import { asHtml } from './inline-html.js';
import type { Fault } from './shown-markdown.js';

/** `html` writes the Markdown as tags, where no blank line or attribute can help. The last two have no fix. */
export type Remedy = 'blankLines' | 'attribute' | 'both' | 'dedent' | 'html' | 'extension' | 'moveOut';

export interface Plan {
  readonly fault: Fault;
  readonly remedy: Remedy;
  /** The elements that need the `markdown` attribute, from the inside out. */
  readonly opened: readonly HtmlElement[];
  /** What the attribute must mean on the innermost of them. */
  readonly mode: ContentMode;
  /** It rests on a guess, so it is only suggested. */
  readonly isGuess: boolean;
}

const MAY_BE_NAME = /^_\w+_$/;

/** Chooses what makes every target read an element's Markdown. */
export function planFor(fault: Fault, page: Page): Plan {
  const { document } = page;
  const rawOn = [...new Set(fault.shown.flatMap((each) => each.rawOn))];
  const byAttribute = rawOn.filter(
    (target) => target.markdownAttribute && !lacksExtension(target, page) && !readsBlocks(fault, target, page),
  );
  const mode = modeFor(fault);
  const chain = elementsToOpen(fault.holder, mode, byAttribute, document);
  const remedy = remedyFor(fault, rawOn, chain.length > 0, page);
  const opened = remedy === 'attribute' || remedy === 'both' ? chain : [];
  const isGuess =
    fault.shown.some(({ mayBeSample }) => mayBeSample) ||
    fault.shown.every(({ mark }) => MAY_BE_NAME.test(document.getText(mark))) ||
    (remedy === 'html' && (!rawOn.some(endsAtBlankLine) || needsRewrittenAddress(fault, page))) ||
    isOneLineComponent(fault.holder) ||
    opened.some((element) => document.memo(holdersOfIncludes).has(element));
  return { fault, remedy, opened, mode, isGuess };
}

/** A site turns `[a](b.md)` into the page's URL, or imports the file of `![a](b.png)`, and leaves a tag as it is. */
function needsRewrittenAddress({ shown }: Fault, { document, targets, site }: Page): boolean {
  return shown.some(({ mark }) => {
    const source = document.getText(mark);
    if (site.generator && /\]\((?![a-z]+:)[^\s)]*\.mdx?[#)\s]/.test(source)) return true;
    return targets.some((target) => target.importsImages) && /!\[[^\]]*\]\((?![a-z]+:|\/)/.test(source);
  });
}

/** It may have no room for a paragraph, or want its text as it is. */
function isOneLineComponent({ open, position }: HtmlElement): boolean {
  return open.component === true && position.start.line === position.end.line;
}

function remedyFor(fault: Fault, rawOn: readonly Target[], canOpen: boolean, page: Page): Remedy {
  const { document } = page;
  const { holder, shown } = fault;
  const margin = new Margin(holder.range[0], document);
  const swallowed = shown.filter((each) => each.rawOn.some(endsAtBlankLine));
  const needsParagraphs = swallowed.length > 0 || shown.some(({ mark }) => mark.isBlock && mark.syntax !== 'tag');
  const isStuck =
    (needsParagraphs && !mayHoldParagraphs(holder)) ||
    swallowed.some((each) => startOfRun(each, margin, document) === undefined) ||
    (margin.prefix !== '' && linesIn(holder.range, document).some((line) => !margin.holds(line) && !line.blank));
  if (!isStuck) {
    if (canOpen) return swallowed.length > 0 ? 'both' : 'attribute';
    if (swallowed.length > 0 || rawOn.some((target) => readsBlocks(fault, target, page))) return 'blankLines';
    if (shown.some(({ codeOn }) => codeOn.length > 0)) return 'dedent';
    if (rawOn.some((target) => lacksExtension(target, page))) return 'extension';
  }
  return rewriteAsHtml(fault, document) ? 'html' : 'moveOut';
}

function readsBlocks({ holder }: Fault, target: Target, page: Page): boolean {
  return target.markdownAttribute !== undefined && modeOf(holder, target, page) === 'block';
}

/** None when the attribute would not help. */
function elementsToOpen(
  holder: HtmlElement,
  mode: ContentMode,
  engines: readonly Target[],
  document: Document,
): HtmlElement[] {
  const hasBlocks = TABLE_STRUCTURE_NAMES.has(holder.name) || holder.children.some(isBlockElement);
  if (engines.length === 0 || !holder.close || (mode === 'span' && hasBlocks)) return [];
  if (stretchesOf(holder, document).some((each) => wouldTearInlineChild(each, document))) return [];
  const strict = engines.find((target) => target.markdownAttribute?.onEveryAncestor);
  if (!strict) return holder.open.inline && mode === 'block' ? [] : [holder];
  const ancestors = ancestorsOf(holder).filter(({ name }) => strict.keepsRaw(name));
  const holdsBlocks = (element: HtmlElement): boolean =>
    element.close !== undefined &&
    (mayHoldParagraphs(element) || strict.markdownAttribute?.defaultMode(element.name) === 'block');
  const isOutermost = document.lineAt((ancestors.at(-1) ?? holder).range[0]).prefix === '';
  // In a list or a quote, the engine sees no HTML block, and so needs no attribute.
  const seen = [holder, ...ancestors].filter(({ range }) => document.lineAt(range[0]).prefix === '');
  return isOutermost && ancestors.every(holdsBlocks) ? seen : [];
}

/** Read as Markdown, a `<label>` with a blank line in it ends with its paragraph, and `</label>` shows as text. */
function wouldTearInlineChild({ inlineChildren }: Stretch, document: Document): boolean {
  return inlineChildren.some(({ range }) => linesIn(range, document).some((line) => line.blank));
}

/** The elements with an include in their own text. What it prints would be read as Markdown too, indents as code. */
function holdersOfIncludes(document: Document): Set<HtmlElement | undefined> {
  const includes = document.masks.filter((mask) => mask.role === 'word' && document.standsAlone(mask));
  return new Set(includes.map(({ range }) => document.elementAt(range[0])));
}

/** A cell or an item with one line of text stays as tight as it is. */
function modeFor({ holder, shown }: Fault): ContentMode {
  if (!mayHoldParagraphs(holder)) return 'span';
  if (shown.some(({ mark, rawOn }) => mark.isBlock || rawOn.some(endsAtBlankLine))) return 'block';
  const isOneLine = holder.position.start.line === holder.position.end.line;
  return (isOneLine || holder.open.inline) && !holder.children.some(isBlockElement) ? 'span' : 'block';
}

export function rewriteAsHtml({ shown }: Fault, document: Document): Fix[] | undefined {
  const marks = shown.flatMap(({ mark }) => (mark.isBlock ? [] : [mark]));
  return marks.length === shown.length ? asHtml(marks, document) : undefined;
}
