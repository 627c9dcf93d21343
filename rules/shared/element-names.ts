import { htmlTagNames } from 'html-tag-names';

/** Once proposed or long gone. In a page of today they are placeholders. */
const NEVER_MEANT = /^(?:command|content|element|image|isindex|keygen|listing|multicol|nextid|shadow|spacer)$/;
const KNOWN_NAMES = new Set(htmlTagNames.filter((name) => !NEVER_MEANT.test(name)));

export function isKnownName(name: string): boolean {
  return KNOWN_NAMES.has(name);
}
