import { isSlipOf } from '../../document/anchors/slips.js';

/** Two letters, apart from the usual names of folders that are no language. */
const LANGUAGE =
  /(?:^|\/)(?!(?:js|ts|go|ui|ci|db|io|os|py|rs|md|ai|ml|ux|qa)\b)([a-z]{2}(?:[-_][a-zA-Z]{2,4})?)(?=\/|$)|\.([a-z]{2}(?:-[a-z]{2})?)\.mdx?$/g;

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

/** Whether a path is in a language, as `/de/a/` and `a.de.md` are, or in none, unlike any of the others. */
export function isInOtherLanguage(path: string, ...others: string[]): boolean {
  const languagesOf = (each: string): string[] => {
    const codes = [...each.matchAll(LANGUAGE)].map(([, folder, suffix]) => folder ?? suffix ?? '');
    return codes.length > 0 ? codes : [''];
  };
  const known = others.flatMap(languagesOf);
  return !languagesOf(path).every((code) => known.includes(code));
}
