import { decodeString } from 'micromark-util-decode-string';
import { decodePercents, type LinkQuery, type Range } from '../../src/rule-api.js';

/** An address that names no host, taken apart. The parts are decoded, and the ranges lie in the source. */
export interface Address {
  readonly range: Range;
  readonly form: LinkQuery['form'];
  readonly isImage?: boolean;
  readonly hasTitle?: boolean;
  readonly path: string;
  readonly pathRange: Range;
  /** Undefined when there is none, or when a query makes it a matter for the server. */
  readonly fragment: Fragment | undefined;
}

export interface Fragment {
  readonly id: string;
  /** Without the `#`. */
  readonly range: Range;
}

/** A scheme or a host, or a placeholder that some tool fills in: `{url}`, `$VERSION`, `%s`. */
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2}|[:!^=])|[{}$<>*|]|%(?![\da-f]{2})[a-z(]/i;
/** `PAGE_URL`, `__VERSION__/a.md`, `@BASE@/a.md`, `%URL%`. So may a file be named, as `CODE_OF_CONDUCT` is. */
const PLACEHOLDER = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+(?:\/|$)|__[A-Z][A-Z_]*__|([@%])[A-Z][A-Z_]+\1|^(?:\.{3}|…)$/;
const PARTS = /^((?:[^?#&]|&#?)*)(\?[^#]*)?(?:#([^]*))?$/;

export function isPlaceholder({ path }: Address): boolean {
  return PLACEHOLDER.test(path);
}

/** Undefined for an address that leaves the site, or that is not meant as it stands. */
export function parseAddress(source: string, start: number, form: Address['form']): Address | undefined {
  const [, path = '', query, id] = (NOT_A_PATH.test(source) ? undefined : PARTS.exec(source)) ?? [];
  if (path === '' && (id === undefined || query !== undefined)) return undefined;
  const decode = (part: string): string => {
    const unescaped = /[\\&]/.test(part) ? decodeString(form === 'html' ? part.replaceAll('\\', '\\\\') : part) : part;
    return decodePercents(unescaped);
  };
  const decoded = decode(path);
  // `&#109;ailto:` hides a scheme from harvesters.
  if (decoded !== path && /^[a-z][a-z\d+.-]*:/i.test(decoded)) return undefined;
  const end = start + source.length;
  return {
    range: [start, end],
    form,
    path: decoded,
    pathRange: [start, start + path.length],
    fragment: id && query === undefined ? { id: decode(id), range: [end - id.length, end] } : undefined,
  };
}
