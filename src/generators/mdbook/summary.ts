import { posix } from 'node:path';
import { decodeString } from 'micromark-util-decode-string';

const COMMENT = /<!--[^]*?(?:-->|$)/g;
/** `[Title](a.md)`, `[Title](<a b.md>)`, or the definition of a reference. */
const ADDRESS = /\](?:\(\s*|:[ \t]*)(?:<([^<>\r\n]+)>|((?:[^\s()]|\([^\s()]*\))+))/g;

/** The paths of the chapters that `SUMMARY.md` lists, in their order. */
export function chaptersIn(summary: string): string[] {
  return [...summary.replace(COMMENT, '').matchAll(ADDRESS)].map(([, enclosed, bare = '']) =>
    posix.join('.', decodeString(enclosed ?? bare).replaceAll('%20', ' ')),
  );
}
