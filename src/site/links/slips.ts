import { isSlipOf } from '../../document/anchors/slips.js';

const LANGUAGE = /(?:^|\/)([a-z]{2}(?:[-_][a-zA-Z]{2,4})?)(?=\/|$)|\.([a-z]{2}(?:-[a-z]{2})?)\.mdx?$/;

/** One name in a path that is mistyped. */
export interface Slip {
  readonly written: string;
  readonly meant: string;
}

/** As `isSlipOf`, for a part of a URL. `/tag/` beside `/tags/` is as often a redirect or a generated list. */
export function isSlipInUrl(written: string, meant: string): boolean {
  return isSlipOf(written, meant) && `${written}s` !== meant && `${meant}s` !== written;
}

/** Undefined when the path does not hold the name, which then came from the URL of the page itself. */
export function withoutSlip(path: string, { written, meant }: Slip): string | undefined {
  const names = path.split('/');
  const at = names.lastIndexOf(written);
  return at < 0 ? undefined : names.with(at, meant).join('/');
}

/** Whether a path names a language, as in `/de/a/` or `a.de.md`, that none of the others does. */
export function isInOtherLanguage(path: string, ...others: string[]): boolean {
  const [language, ...known] = [path, ...others].map((each) => LANGUAGE.exec(each)?.slice(1).join(''));
  return known.some(Boolean) && !known.includes(language);
}
