import { contains, itemAt, type Document, type Range } from '../../../src/rule-api.js';
import { parseAddress, type Address } from '../shared/address.js';
import { Definitions } from './used-definitions.js';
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
const LINKING_TAGS = new Set(['a', 'area', 'img', 'source', 'video', 'audio', 'track', 'iframe', 'embed']);
/** With one of these, a script takes the click, and the address is only its argument. */
const SCRIPT_HOOK = /^(?:on\w+|role|data-(?:\w+-)?(?:toggle|target)|[@:x]-?\w*click)/;

/** What looks like an address that names no host. Most pages have none that is wrong, and are then not even scanned. */
export function* findCandidates(document: Document): Generator<Candidate> {
  const { masked, dialect } = document;
  const runsLiquid = dialect.templates === 'liquid' || dialect.templates === 'nunjucks';
  const contributors = contributorsTableIn(masked);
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
    if (address.path === '' && contains(contributors, start)) continue;
    const isDestination = (type: string): boolean => document.inlineTokenAt(start, type)?.range[1] === range[1];
    const isLink = (): boolean => {
      const { isCode, textStart } = document.lineAt(index);
      if (isCode) return false;
      if (quote !== undefined) return isLinkingAttribute(document, range);
      if (parenthesis) return isDestination('resourceDestinationString');
      if (masked[textStart] !== '[') return false;
      return definitions.isUsed([textStart, index + 1]) && isDestination('definitionDestinationString');
    };
    yield { address, isLink };
  }
}

/** The all-contributors bot links each badge to an anchor that does not exist, for the sake of its tooltip. */
function contributorsTableIn(masked: string): Range {
  const start = masked.indexOf('ALL-CONTRIBUTORS-LIST:START');
  return start < 0 ? [0, 0] : [start, masked.indexOf('ALL-CONTRIBUTORS-LIST:END', start)];
}

function isLinkingAttribute(document: Document, [start, end]: Range): boolean {
  const tag = itemAt(document.htmlTags, start);
  if (!tag || !LINKING_TAGS.has(tag.name) || tag.attributes.some(({ name }) => SCRIPT_HOOK.test(name))) return false;
  const attribute = itemAt(tag.attributes, start);
  return (attribute?.name === 'href' || attribute?.name === 'src') && attribute.valueRange?.[1] === end;
}
