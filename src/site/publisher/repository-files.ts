import { basename } from 'node:path';

const NAME =
  /^(?:readme|contributing|change(?:log|s)|history|security|code[-_]of[-_]conduct|support|licen[sc]e|governance|maintainers|authors|agents|claude|releas(?:e|ing)|develop(?:ment|ing))(?![a-z])/i;
/** In lower case, `security.md` or `history.md` is as likely a page of a manual. */
const IN_ANY_CASE = /^(?:readme|licen[sc]e|code_of_conduct)/i;

/** A README, a CONTRIBUTING or the like, which is written for the repository's own page. */
export function isRepositoryFile(path: string): boolean {
  const name = basename(path);
  return NAME.test(name) && (IN_ANY_CASE.test(name) || /^[A-Z]{2}/.test(name));
}
