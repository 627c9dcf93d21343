import { findAttributeLists, idIn } from '../attribute-lists.js';
import type { Document } from '../document.js';
import { standsAlone } from '../line-edges.js';
import { indexAt, itemAt, itemsIn, type Range } from '../position.js';
import { findHeadings, opensDefinition, textOf, type Heading } from './headings.js';
import { lettersOf } from './slugs.js';
import type { AnchorStyle } from './style.js';

/** Whether a shortcode or an include prints IDs of its own. Undefined when its template is not at hand. */
export type TemplateProbe = (name: string) => boolean | undefined;

/** What a page holds that may become an anchor, though the page alone cannot tell its exact ID. */
export interface Guesses {
  /** The page pulls in content, so any ID may exist. */
  readonly isOpen: boolean;
  /** The letters of texts from which an ID may be made. */
  readonly texts: ReadonlySet<string>;
  /** The known text of the headings that a template hides or adds to. */
  readonly titles: readonly string[];
  /** For each ID that a template helps to make, the letters of its known parts. */
  readonly partial: readonly (readonly string[])[];
}

/** Each is tried against each missing fragment, so a page with more of them counts as open. */
const MAX_PARTIAL_IDS = 200;
const HEADING_LINE = /^[ \t>]*(?:[-*+] +)?#{1,6}(.+)/gm;
const HTML_HEADING = /<h[1-6]\b[^<>]*>((?:(?!<\/?h[1-6])[^]){0,500})/gi;
const ID_IN_TEXT = /\b(?:id|name)\s*=\s*["']?([^\s"'<>]+)/gi;
/** MyST's `(label)=`, and the title of a tab or an admonition, which extensions can turn into an ID. */
const LABEL = /^\((.+)\)=|^[ \t]*(?:===|!!!|\?\?\?|\/\/\/)[^"|\r\n]*["|]([^"\r\n]*)/gm;
/** A comment for a build hook to expand: `<!-- md:option cache -->`. */
const HOOK_COMMENT = /<!-- ?[\w-]+:[\w-]+ ([^<>\r\n]*)>/g;
const NAMES_LAYOUT = /^["']?(?:layout|type|template)["']?[ \t]*[:=]/m;
const PRINTS_NO_IDS = /^(?:end.*|if|unless|els.*|elif|case|when|for|raw|assign|set|capture|comment|highlight|break)$/;

export function findGuesses(document: Document, style: AnchorStyle, addsIds: TemplateProbe): Guesses {
  const headings = findHeadings(document, style);
  const partial = [...partialIds(document, headings, addsIds)];
  const texts = [...textsThatMayBeIds(document, headings, style)];
  if (style.slug === 'unknown') {
    const all = headings.flatMap((heading) => [heading.source, textOf(heading, document)]);
    for (const text of all) texts.push(text, text.replaceAll('&', 'and'), text.replace(/:[\w+-]+:/g, ''));
    // Some sluggers spell out other scripts in Latin letters, and some drop them.
    for (const text of all) if (/(?![a-z])\p{L}/iu.test(text)) partial.push(text.split(/[^\0-\x7f]+/).map(lettersOf));
  }
  const isOpen =
    style.isOpen === true ||
    partial.length > MAX_PARTIAL_IDS ||
    isLeftToLayout(document, style, headings) ||
    pullsInContent(document, style, addsIds);
  return {
    isOpen,
    texts: new Set(texts.map(lettersOf)),
    titles: [...maskedTitles(document)],
    partial: isOpen ? [] : partial,
  };
}

export function mayHave(guesses: Guesses, id: string): boolean {
  const letters = lettersOf(id);
  if (guesses.isOpen || spellsOut(guesses, id)) return true;
  return guesses.partial.some((parts) => parts.every((part) => letters.includes(part)));
}

/** Whether the page has a text with just the letters of the ID. */
export function spellsOut({ texts }: Guesses, id: string): boolean {
  return texts.has(lettersOf(id)) || texts.has(lettersOf(id.replace(/[-_]\d+$/, '')));
}

/** A page with no sections that names its layout, such as a list of adopters or an API reference, is made from data. */
function isLeftToLayout({ frontMatter }: Document, style: AnchorStyle, headings: readonly Heading[]): boolean {
  const hasSections = headings.some(({ line }) => !line.text.startsWith('# '));
  return style.hasLayout && !hasSections && NAMES_LAYOUT.test(frontMatter?.value ?? '');
}

function* maskedTitles(document: Document): Generator<string> {
  if (document.masks.length === 0) return;
  for (const { index, 0: line, 1: title = '' } of document.text.matchAll(HEADING_LINE)) {
    if (document.isMasked([index, index + line.length])) yield title.replace(/\{[{%].*?[%}]\}/g, '').trim();
  }
}

function pullsInContent(document: Document, style: AnchorStyle, addsIds: TemplateProbe): boolean {
  const { text, shortcodes, templateTags } = document;
  const isOutsideCode = ([start]: Range): boolean => !document.lineAt(start).isCode;
  const callPulls = shortcodes.some(
    ({ name, range, close }) => isOutsideCode(range) && (addsIds(name) ?? (!close && standsAlone(text, range))),
  );
  const tagPulls = templateTags.some(({ kind, name, content, range, partner }) => {
    if (kind === 'comment' || partner || PRINTS_NO_IDS.test(name) || !isOutsideCode(range)) return false;
    if (itemAt(document.includes, range[0])) return false;
    const included = /^include(?:_cached)?\s+(\S+)/.exec(content)?.[1];
    return (included === undefined ? undefined : addsIds(included)) ?? standsAlone(text, range);
  });
  if (callPulls || tagPulls || hasComponentWithIds(document, style)) return true;
  // The IDs of an included page can be read, but not those of included HTML.
  if (
    document.includes.some(
      ({ form, path, range }) => form !== 'snippet' && !path.endsWith('.md') && isOutsideCode(range),
    )
  )
    return true;
  if (style.hasLayout && document.htmlTags.some(({ name }) => name === 'script')) return true;
  if (style.includes === undefined) return false;
  const includes = document.masked.matchAll(new RegExp(`^[ \\t]*(?:${style.includes})`, 'gm'));
  return [...includes].some(({ index }) => {
    const { isCode, block, start } = document.lineAt(index);
    return !isCode || block?.first.start === start;
  });
}

/** A page that is imported as a component does not count: its IDs can be read. */
function hasComponentWithIds(document: Document, { plainComponents }: AnchorStyle): boolean {
  if (plainComponents === undefined) return false;
  const { mdx, htmlTags } = document;
  const pages = mdx.esm.flatMap(({ imports }) =>
    imports.flatMap(({ source, names }) => (/\.mdx?$/.test(source) ? names : [])),
  );
  const isPlain = new RegExp(`^(?:${plainComponents})$`, 'i');
  const names = [
    ...mdx.tags.filter(({ name }) => /^[A-Z]|\./.test(name)),
    ...htmlTags.filter((tag) => tag.component === true || tag.name.includes('-')),
  ];
  return names.some(({ name }) => !isPlain.test(name) && !pages.includes(name));
}

function* partialIds(document: Document, headings: readonly Heading[], addsIds: TemplateProbe): Generator<string[]> {
  const knownParts = ([start, end]: Range): string[] => {
    const cuts = [start, ...itemsIn(document.masks, [start, end]).flatMap(({ range }) => range), end];
    return cuts.flatMap((cut, at) => (at % 2 ? [] : document.text.slice(cut, cuts[at + 1]).replace(/<.*|\]\(.*/, '')));
  };
  for (const { range, line, explicitId } of headings) {
    const isNamed = explicitId !== undefined && document.dialect.mdx;
    if (!isNamed && document.isMasked([range[0], line.end])) yield knownParts(range).map(lettersOf);
  }
  for (const { attributes } of document.htmlTags) {
    for (const { name, valueRange } of attributes) {
      if ((name === 'id' || name === 'name') && valueRange && document.isMasked(valueRange))
        yield knownParts(valueRange).map(lettersOf);
    }
  }
  // `{{< tabs >}}` tends to print `id="tabs-1"`.
  for (const name of new Set(document.shortcodes.map((call) => call.name))) {
    if (addsIds(name) === undefined) yield [lettersOf(name)];
  }
}

function* textsThatMayBeIds(document: Document, headings: readonly Heading[], style: AnchorStyle): Generator<string> {
  const { text, masked, frontMatter } = document;
  const isShown = (offset: number): boolean => {
    const { kind, block } = document.lineAt(offset);
    return kind !== 'fencedCode' && block?.htmlKind !== 'comment';
  };

  for (const { parameters } of document.shortcodes)
    yield* parameters.flatMap(({ value }) => (value.startsWith('#') ? [] : value));
  for (const { content } of document.templateTags) {
    // A tag that is given a signature, such as 'mix($a, $b)', tends to make an ID of the name.
    yield* content.split(/["']/).flatMap((argument) => [argument, argument.replace(/\([^]*/, '')]);
  }
  if (style.hasLayout && frontMatter) yield* frontMatter.value.split(/[\r\n:=,]/);

  for (const { index, 1: title = '' } of text.matchAll(HEADING_LINE)) {
    const { kind, start, end } = document.lineAt(index);
    const isHidden = kind !== 'heading' && document.isMasked([start, end]) && !itemAt(document.mdx.comments, index);
    if (isHidden || (style.laxHeadings && kind !== 'heading' && isShown(index))) yield* roughReadings(title);
  }
  for (const { range } of document.masks) {
    const hidden = document.getText(range);
    for (const [, id = ''] of hidden.matchAll(ID_IN_TEXT)) yield id;
    for (const list of findAttributeLists(hidden)) yield idIn(hidden.slice(...list)) ?? '';
  }
  for (const { index, 1: title = '' } of masked.matchAll(HTML_HEADING)) if (isShown(index)) yield* roughReadings(title);
  if (style.hasLayout) yield* labelsIn(document, headings);
  if (style.attributes && /\{:[^{}\n]*auto_ids/.test(masked)) {
    const { blocks } = document;
    yield* blocks.filter((_, at) => opensDefinition(blocks[at + 1])).map(({ last }) => last.content);
  }
}

function* labelsIn({ masked }: Document, headings: readonly Heading[]): Generator<string> {
  for (const [, words = ''] of masked.matchAll(HOOK_COMMENT)) yield* words.split(' ');
  for (const { index, 1: label, 2: source = '' } of masked.matchAll(LABEL)) {
    const title = source.replace(/:[\w+-]+:/g, '');
    // The ID of a tab may start with that of the heading above it.
    yield* [label ?? title, (headings[indexAt(headings, index)]?.source ?? '') + title];
  }
}

/** The text of a heading that is not parsed, with and without its markup. */
function roughReadings(source: string): string[] {
  return [source, source.replace(/<[^<>]*>|\]\([^()]*\)|\{[^{}]*\}|&\w+;/g, '')];
}
