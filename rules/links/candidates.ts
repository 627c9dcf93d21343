import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { itemAt, type Document, type Range } from '../../src/rule-api.js';
import { parseAddress, type Address } from './address.js';
import { liquidAddress } from './liquid-address.js';

/** What looks like an address, found without a parse. */
export interface Candidate {
  readonly address: Address;
  /** Whether the page really shows it as a link. This parses, so ask only when something is wrong with it. */
  readonly isLink: () => boolean;
}

/** What stands before an address: `](`, the `]:` of a definition, or an attribute. Most absolute ones end here. */
const LEAD = /(?:\](?:(\()|:)\s*(<)?|(?:href|src|HREF|SRC)[ \t]*=[ \t]*(["']?))(?![<"']?https?:)(?=[^\s"'])/g;
/** Browsers and servers take no longer ones. */
const BARE = /(?:[^\s()\\]|\\.|\([^\s()]{0,200}\)){1,2000}/y;
const ENCLOSED = {
  '<': /[^<>\r\n]{1,2000}/y,
  '"': /[^"\r\n]{1,2000}/y,
  "'": /[^'\r\n]{1,2000}/y,
  '': /[^\s>]{1,2000}/y,
};
const LINKING_TAGS = new Set(['a', 'area', 'img', 'source', 'video', 'audio', 'track', 'iframe', 'embed']);
/** With one of these, a script takes the click, and the address is only its argument. */
const SCRIPT_HOOK = /^(?:on\w+|role|data-(?:\w+-)?(?:toggle|target)|[@:x]-?\w*click)/;
const LABEL = /\[((?:[^[\]\\]|\\[^]){1,999})\](:)?/g;

/** The addresses on a page that name no host, outside code blocks. */
export function* findCandidates(document: Document, runsLiquid: boolean): Generator<Candidate> {
  const { masked } = document;
  const definitions = new Definitions(document);
  for (const { index, 0: lead, 1: parenthesis, 2: bracket, 3: quote } of masked.matchAll(LEAD)) {
    const start = index + lead.length;
    const pattern = quote === undefined && !bracket ? BARE : ENCLOSED[(bracket ?? quote) as keyof typeof ENCLOSED];
    pattern.lastIndex = start;
    const source = pattern.exec(masked)?.[0];
    if (source === undefined) continue;

    const range: Range = [start, start + source.length];
    const plain = (): Address | undefined => parseAddress(source, start, quote === undefined ? 'markdown' : 'html');
    const address = !document.isMasked(range) ? plain() : runsLiquid ? liquidAddress(document, range) : undefined;
    if (!address || document.lineAt(start).isCode) continue;
    const isDestination = (type: string): boolean => document.inlineTokenAt(start, type)?.range[1] === range[1];
    const isLink = (): boolean => {
      if (quote !== undefined) return isLinkingAttribute(document, range);
      if (parenthesis) return isDestination('resourceDestinationString');
      return isDestination('definitionDestinationString') && definitions.isUsed(start);
    };
    yield { address, isLink };
  }
}

function isLinkingAttribute(document: Document, [start, end]: Range): boolean {
  const tag = itemAt(document.htmlTags, start);
  if (!tag || !LINKING_TAGS.has(tag.name) || tag.attributes.some(({ name }) => SCRIPT_HOOK.test(name))) return false;
  const attribute = itemAt(tag.attributes, start);
  return (attribute?.name === 'href' || attribute?.name === 'src') && attribute.valueRange?.[1] === end;
}

/** Tells the link definitions that a page uses from those that serve as comments or are left over. */
class Definitions {
  readonly #document: Document;
  #labels: Map<string, { uses: number[]; definitions: number[] }> | undefined;

  constructor(document: Document) {
    this.#document = document;
  }

  isUsed(offset: number): boolean {
    const document = this.#document;
    const definition = document.inlineTokenAt(offset, 'definition');
    const label = definition?.children.find(({ type }) => type === 'definitionLabel');
    if (!label) return false;
    const { uses = [], definitions = [] } =
      this.#placesOf(document.masked.slice(label.range[0] + 1, label.range[1] - 1)) ?? {};
    // Of two definitions with one label, the first counts.
    if (definitions.find((at) => document.inlineTokenAt(at, 'definitionLabel')) !== label.range[0]) return false;
    return [...uses, ...definitions].some((at) => {
      const link = document.inlineTokenAt(at, 'link', 'image');
      const last = link?.children.at(-1);
      // In `[text][label]` the text is no use of a label, but in `[label][]` it is.
      const isNamedLater = last?.type === 'reference' && last.range[0] > at && last.range[1] - last.range[0] > 2;
      return last !== undefined && last.type !== 'resource' && !isNamedLater;
    });
  }

  #placesOf(label: string): { uses: number[]; definitions: number[] } | undefined {
    if (!this.#labels) {
      this.#labels = new Map();
      for (const { index, 1: text = '', 2: colon } of this.#document.masked.matchAll(LABEL)) {
        const key = normalizeIdentifier(text);
        const places = this.#labels.get(key) ?? { uses: [], definitions: [] };
        this.#labels.set(key, places);
        (colon ? places.definitions : places.uses).push(index);
      }
    }
    return this.#labels.get(normalizeIdentifier(label));
  }
}
