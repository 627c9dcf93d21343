import { decodeString } from 'micromark-util-decode-string';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Document } from '../document/document.js';
import { decodePercents } from '../document/percent-encoding.js';
import type { Range } from '../document/position.js';
import type { WrittenPath } from '../site/links/guide.js';

/** An address, which may be half typed. Its parts are decoded, and its ranges lie in the source. */
export interface Address extends WrittenPath {
  readonly type: 'address';
  readonly pathRange: Range;
  /** Without the `#`. */
  readonly fragment: { readonly id: string; readonly range: Range } | undefined;
}

export interface ShortcodeName {
  readonly type: 'shortcode';
  readonly range: Range;
}

/** Something on a page that names a file or a place. */
export type Reference = Address | ShortcodeName;

/** So that the patterns stay fast on a line of any length. */
const REACH = 1000;

const TEXT = String.raw`(?:(?<image>!)?\[(?:[^[\]]|\[[^[\]]*\])*)?\]`;
const BARE = String.raw`(?:[^\s()<>"'{]|\([^\s()]*\))*`;
const AFTER_CALL = String.raw`\/?(?:#(?<id>[^\s()"'<>]*))?`;

/** A parser finds nothing in what is half typed. Of two patterns that hold the cursor, the first counts. */
const ADDRESSES: readonly (readonly [form: Address['form'], pattern: RegExp])[] = (
  [
    [
      'ref',
      String.raw`(?:${TEXT}\()?\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?["\x60]?(?<address>(?<=["\x60])[^"\x60>]*|[^\s"\x60>%]*)(?:["\x60]?\s*[>%]\}\}${AFTER_CALL})?`,
    ],
    [
      'source',
      String.raw`(?:${TEXT}\()?\{%-?\s*link\s(?:\s*(?=[^\s%-]))?(?<address>[^\s%]*)(?:\s*-?%\}${AFTER_CALL})?`,
    ],
    [
      'site',
      String.raw`(?:${TEXT}\()?\{\{-?\s*["'](?<address>[^"']*)["']\s*\|\s*(?:relative_url|absolute_url|url)\s*-?\}\}${AFTER_CALL}`,
    ],
    ['site', String.raw`(?:${TEXT}\()?\{\{-?\s*site\.baseurl\s*-?\}\}(?<address>${BARE})`],
    ['markdown', String.raw`${TEXT}\(\s*<?(?<address>(?<=<)[^<>]*|${BARE})`],
    ['markdown', String.raw`^[\s>]*\[(?!\^|\/\/)[^[\]]+\]:\s*<?(?<address>(?<=<)[^<>]*|${BARE})`],
    ['html', String.raw`\s(?:href|(?<image>(?<=<img\b[^<>]*)src)|src)=["'](?<address>[^"'<>]*)`],
  ] as const
).map(([form, source]) => [form, new RegExp(source, 'dg')]);

const SHORTCODE =
  /\{\{[<%](?:\s*\/(?!\*))?(?<gap>\s*)(?<name>[\p{L}\p{N}_][\p{L}\p{N}_/.-]*|)(?:(?:[^{}]|\{(?!\{))*\}\})?/dgu;
const LABELLED = /!?\[(?<text>[^[\]]*)\](?:\[(?<label>[^[\]]*)\])?(?![(:])/dg;
const DEFINITION = /^[ \t>]*\[([^[\]\n]+)\]:[ \t]*/gm;
const HAS_HOST = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** What stands around an offset, the most specific first. */
export function referencesAt(document: Document, offset: number): Reference[] {
  const line = document.lineAt(offset);
  // Hugo runs a call in code too.
  const isText = line.kind !== 'frontMatter' && !document.isInCode(offset);
  const addresses = ADDRESSES.filter(([form]) => isText || form === 'ref').flatMap(([form, pattern]) =>
    matchesAt(document, offset, pattern).flatMap((match) => toAddress(match, form, document) ?? []),
  );
  const calls = document.dialect.shortcodes === 'live' ? matchesAt(document, offset, SHORTCODE) : [];
  const names = calls.map(({ whole, groups: { gap = whole, name = whole } }): Reference => {
    const isToBeTyped = name[0] === name[1] && gap[0] <= offset && offset <= gap[1];
    return { type: 'shortcode', range: isToBeTyped ? [offset, offset] : name };
  });
  return [...addresses, ...names];
}

/** For `[text][label]` and `[label]`, where the address of the definition starts. */
export function definitionOfLabelAt(document: Document, offset: number): number | undefined {
  const { text, label } = matchesAt(document, offset, LABELLED)[0]?.groups ?? {};
  const name = normalizeIdentifier((label && document.getText(label)) || (text ? document.getText(text) : ''));
  if (name === '' || document.isInCode(offset)) return undefined;
  for (const { index, 0: lead, 1: defined = '' } of document.text.matchAll(DEFINITION)) {
    if (normalizeIdentifier(defined) === name && !document.lineAt(index).isCode) return index + lead.length;
  }
  return undefined;
}

interface Match {
  readonly whole: Range;
  readonly groups: Readonly<Partial<Record<string, Range>>>;
}

function matchesAt(document: Document, offset: number, pattern: RegExp): Match[] {
  const line = document.lineAt(offset);
  const start = Math.max(line.start, offset - REACH);
  const source = document.getText([start, Math.min(line.end, offset + REACH)]);
  const matches: Match[] = [];
  for (const { index, 0: text, indices } of source.matchAll(pattern)) {
    if (start + index > offset || start + index + text.length < offset) continue;
    const groups = Object.entries<Range | undefined>(indices?.groups ?? {}).map(
      ([name, range]) => [name, range && ([start + range[0], start + range[1]] satisfies Range)] as const,
    );
    matches.unshift({ whole: [start + index, start + index + text.length], groups: Object.fromEntries(groups) });
  }
  return matches;
}

function toAddress({ whole, groups }: Match, form: Address['form'], document: Document): Reference | undefined {
  const [start, end] = groups.address ?? whole;
  const source = document.getText([start, end]);
  if (HAS_HOST.test(source)) return undefined;
  const decode = (range: Range): string => decodePercents(decodeString(document.getText(range)));
  const pathRange: Range = [start, start + source.search(/[?#]|$/)];
  const range: Range | undefined = source.includes('#') ? [start + source.indexOf('#') + 1, end] : groups.id;
  const fragment = range && { id: decode(range), range };
  return { type: 'address', form, isImage: groups.image !== undefined, path: decode(pathRange), pathRange, fragment };
}
