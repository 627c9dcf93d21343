import { itemAt, type Document, type Range, type Site } from '../../../src/rule-api.js';
import { includesOtherFiles } from '../../shared/included-files.js';
import { parseAddress, type Address } from '../../shared/address.js';
import { isContributorBadge } from './contributor-badges.js';
import { Definitions } from './used-definitions.js';
import { hiddenBodies } from './hidden-bodies.js';
import { jsxAddresses } from './jsx-addresses.js';
import { LINKING_TAGS, SCRIPT_HOOK } from './linking-tags.js';
import { liquidAddress } from './liquid-address.js';

/** What looks like an address, found without a parse. */
export interface Candidate {
  readonly address: Address;
  /** Whether the page really shows it as a link. This parses, so ask only when something is wrong with it. */
  readonly isLink: () => boolean;
}

/** What stands before an address: `](`, the `]:` of a definition, or an attribute. Most absolute ones end here. */
const LEAD = /(?:\](?:(\()|:)\s*(<)?|=(?<=\s(?:href|src|HREF|SRC) ?=)[ \t]*(["']?))(?![<"']?https?:)(?=[^\s"'])/g;
/** Browsers and servers take no longer ones. */
const BARE = /(?:[^\s()\\\]]|\](?!:)|\\.|\([^\s()]{0,200}\)){1,2000}/y;
const ENCLOSED = {
  '<': /[^<>\r\n]{1,2000}/y,
  '"': /[^"\r\n]{1,2000}/y,
  "'": /[^'\r\n]{1,2000}/y,
  '': /[^\s>]{1,2000}/y,
};

const MEDIA_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i;
/** In a body that may be code after all, `calls[0](x)` is no link. */
const SURE_ADDRESS = /[/#]|\.(?:mdx?|html|png|jpe?g|gif|svg|webp|pdf|zip)$/;
const MAX_NESTING = 8;

/** What looks like an address that names no host. Most pages have none that is wrong, and are then not even scanned. */
export function* findCandidates(document: Document, site: Site, depth = 0): Generator<Candidate> {
  for (const address of jsxAddresses(document)) yield { address, isLink: () => true };
  yield* candidatesIn(document, site);
  if (depth === MAX_NESTING || document.masks.length === 0) return;
  for (const body of hiddenBodies(document, site)) {
    const text = document.getText(body);
    if (text.search(LEAD) < 0) continue;
    // The line break keeps a rule at the start of the body from being read as front matter.
    for (const { address, isLink } of findCandidates(document.reread(`\n${text}`), site, depth + 1)) {
      if (!address.fragment && !SURE_ADDRESS.test(address.path)) continue;
      const isShown = (): boolean => !document.isInCode(body[0]) && !itemAt(document.comments, body[0]);
      yield { address: movedBy(body[0] - 1, address), isLink: () => isLink() && isShown() };
    }
  }
}

function movedBy(offset: number, address: Address): Address {
  const move = ([start, end]: Range): Range => [start + offset, end + offset];
  const { range, pathRange, fragment } = address;
  return {
    ...address,
    range: move(range),
    pathRange: move(pathRange),
    fragment: fragment && { ...fragment, range: move(fragment.range) },
  };
}

function* candidatesIn(document: Document, site: Site): Generator<Candidate> {
  const { masked, dialect } = document;
  const runsLiquid = dialect.templates === 'liquid' || dialect.templates === 'nunjucks';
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
    if (!address) continue;
    const isDestination = (type: string): boolean => document.inlineTokenAt(start, type)?.range[1] === range[1];
    const isLink = (): boolean => {
      const { isCode, textStart } = document.lineAt(index);
      if (isCode || isContributorBadge(document, range)) return false;
      if (quote !== undefined) return isLinkingAttribute(document, range);
      // `[text][label](remark)` is a reference and plain text, if an included file defines the label.
      const mayBeRemark = (): boolean =>
        masked[openingBracketOf(masked, index) - 1] === ']' && includesOtherFiles({ document, site });
      if (parenthesis) return isDestination('resourceDestinationString') && !mayBeRemark();
      if (masked[textStart] !== '[') return false;
      return definitions.isUsed([textStart, index + 1]) && isDestination('definitionDestinationString');
    };
    const isImage =
      quote !== undefined
        ? /src ?$/i.test(masked.slice(index - 4, index))
        : parenthesis
          ? masked[openingBracketOf(masked, index) - 1] === '!'
          : MEDIA_FILE.test(address.path);
    const hasTitle = parenthesis !== undefined && /^>?\s+["'(]/.test(masked.slice(range[1], range[1] + 9));
    yield { address: { isImage, hasTitle, ...address }, isLink };
  }
}

/** Where the bracket that closes at an offset was opened, or -1. */
function openingBracketOf(masked: string, close: number): number {
  let depth = 1;
  for (let at = close - 1; at >= Math.max(0, close - 1000); at--) {
    depth += masked[at] === ']' ? 1 : masked[at] === '[' ? -1 : 0;
    if (depth === 0) return at;
  }
  return -1;
}

function isLinkingAttribute(document: Document, [start, end]: Range): boolean {
  const tag = itemAt(document.htmlTags, start);
  if (!tag || !LINKING_TAGS.has(tag.name) || tag.attributes.some(({ name }) => SCRIPT_HOOK.test(name))) return false;
  const attribute = itemAt(tag.attributes, start);
  return (attribute?.name === 'href' || attribute?.name === 'src') && attribute.valueRange?.[1] === end;
}
