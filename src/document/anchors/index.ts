import type { Document } from '../document.js';
import { findGuesses, mayHave, spellsOut, type Guesses, type TemplateProbe } from './guesses.js';
import { findHeadings, idsOf, textOf, withoutDirectives, type Heading } from './headings.js';
import { nearest } from './nearest.js';
import { writtenIds } from './page-ids.js';
import { quickIds } from './quick-ids.js';
import { isSlipOf } from './slips.js';
import { lettersOf, SLUGGERS } from './slugs.js';
import type { AnchorStyle } from './style.js';

export type { AnchorStyle, TemplateProbe };

interface Summary {
  /** The IDs of the current engine, which are the ones to suggest. */
  readonly ids: ReadonlySet<string>;
  /** The IDs that other versions and settings of the engine give. */
  readonly variants: ReadonlySet<string>;
  readonly hasFootnotes: boolean;
  readonly guesses: Guesses;
}

/** Browsers scroll to the top for `#top`. The others are routes, text fragments and parameters for a script. */
const NO_ELEMENT = /^(?:top$|[/!?]|$)|:~:|=/i;

/** The IDs on one page. It keeps no hold on the page's text, so that those of a whole site fit in memory. */
export class PageAnchors {
  readonly #load: () => Document;
  readonly #style: AnchorStyle;
  readonly #addsIds: TemplateProbe;
  readonly #quickIds: ReadonlySet<string>;
  #summary: Summary | undefined;

  /** `load` gives the document of the text, and is called only for an ID that is not that of a plain heading. */
  constructor(text: string, load: () => Document, style: AnchorStyle, addsIds: TemplateProbe) {
    this.#load = load;
    this.#style = style;
    this.#addsIds = addsIds;
    this.#quickIds = quickIds(text, style);
  }

  /** Whether a fragment, already decoded, leads somewhere. Undefined when only a build could tell. */
  has(fragment: string): boolean | undefined {
    const style = this.#style;
    const id = style.ignoresCase ? fragment.toLowerCase().replace(/^user-content-/, '') : fragment;
    if (this.#quickIds.has(id) || NO_ELEMENT.test(id)) return true;
    const { ids, variants, hasFootnotes, guesses } = this.#summarise();
    if (ids.has(id) || variants.has(id) || matches(style.builtInIds, id)) return true;
    return (hasFootnotes && matches(style.footnoteIds, id)) || mayHave(guesses, id) ? undefined : false;
  }

  /** The ID that differs from a fragment by a slip of the hand. That proves a fault where `has` cannot tell. */
  slipOf(fragment: string): string | undefined {
    if (this.has(fragment)) return undefined;
    const { ids, guesses } = this.#summarise();
    if (spellsOut(guesses, fragment) || matches(this.#style.footnoteIds, fragment)) return undefined;
    const letters = lettersOf(fragment);
    const twin = [...ids].find((id) => lettersOf(id) === letters);
    if (twin !== undefined) return this.#style.slug !== 'unknown' && isSlipOf(fragment, twin) ? twin : undefined;
    const likely = [...ids, ...guesses.titles.map((title) => SLUGGERS.github(title))];
    if (likely.some((id) => lettersOf(id) === letters)) return undefined;
    return likely.find((id) => isSlipOf(fragment, id) || (id.length > 8 && isSlipOf(letters, lettersOf(id))));
  }

  /** The ID that a missing fragment was most likely meant to be. */
  nearest(fragment: string): string | undefined {
    const ids = [...this.#summarise().ids];
    const letters = lettersOf(fragment);
    const extending = ids.filter((id) => id.startsWith(`${fragment}-`) || id.endsWith(`-${fragment}`));
    return (
      ids.find((id) => lettersOf(id) === letters) ??
      this.slipOf(fragment) ??
      nearest(fragment, ids) ??
      (extending.length === 1 ? extending[0] : undefined)
    );
  }

  #summarise(): Summary {
    // The clone copies each string. A slice of the page would keep all of it alive.
    return (this.#summary ??= structuredClone(summarise(this.#load(), this.#style, this.#addsIds)));
  }
}

const matches = (pattern: string, id: string): boolean => new RegExp(`^(?:${pattern})$`).test(id);

function summarise(document: Document, style: AnchorStyle, addsIds: TemplateProbe): Summary {
  const headings = findHeadings(document, style);
  const texts = new Map(
    headings.map((heading) => [heading, withoutDirectives(textOf(heading, document), heading, document)]),
  );
  const plain = (heading: Heading): string => texts.get(heading) ?? '';
  const readings = {
    source: ({ source }: Heading) => source,
    typeset: (heading: Heading) => {
      const hasDashes = /--|\.{3}/.test(heading.source.replace(/`[^`]*`/g, ''));
      return hasDashes ? plain(heading).replace(/-{2,3}|\.{3}/g, '–') : plain(heading);
    },
    withoutFinalMarks: (heading: Heading) => plain(heading).replace(/[ -][^\p{L}\p{N}_ -]{0,20}$/u, ''),
    withAltText: (heading: Heading) =>
      heading.source.includes('![') ? textOf(heading, document, true) : plain(heading),
    withoutEmoji: (heading: Heading) => plain(heading).replace(/:[\w+-]+:/g, '★'),
  };
  const slug = style.slug === 'unknown' ? 'github' : style.slug;
  const variants = [
    idsOf(headings, slug, style, (heading) => plain(heading).trim()),
    ...style.readings.map((name) => idsOf(headings, slug, style, readings[name])),
    style.slugInHtml && document.masked.includes('markdown')
      ? idsOf(headings, style.slugInHtml, style, readings.source)
      : [],
  ];
  const ids = [...idsOf(headings, slug, style, plain), ...Array.from(writtenIds(document, style), ({ id }) => id)];
  return {
    ids: new Set(style.ignoresCase ? ids.map((id) => id.toLowerCase().replace(/^user-content-/, '')) : ids),
    variants: new Set(variants.flat()),
    hasFootnotes: document.masked.includes('[^'),
    guesses: findGuesses(document, style, addsIds),
  };
}
