import type { Target } from '../../../src/rule-api.js';
import type { Search } from '../../shared/inline-tokens.js';
import { PLAIN_SPAN } from '../shared/passages.js';

const NO_EMPHASIS = [
  PLAIN_SPAN,
  // An escape, an address and a tag
  String.raw`\\[\\*_$]|\]\([^\s()]{1,2000}\)|<[a-zA-Z][^<>\n]{0,2000}>`,
  // `snake_case`, a bullet, and the include `{* a.py *}`
  String.raw`_(?<=[a-zA-Z\d]_)(?=[a-zA-Z\d])|\*(?<=\n[ \t>]{0,40}\*) |\{\* [./][^*\n]{0,300} \*\}`,
];

const LINK = String.raw`\[[^*_[\]\n]{1,300}\]\([^\s()*]{1,1000}\)`;
const WORDS = String.raw`[^*_[\]\n]{0,300}`;
const BETWEEN_SPACES = String.raw`(\*\*|[*_])(?<![^\s([]\1)(?![\s*_])${WORDS}(?:${LINK}${WORDS}){0,9}(?<![\s*_\\])\1(?![^\s.,:;!?)\]])`;

/** Those of the common scripts, since `\p{L}` takes long to compile. */
const LETTER = String.raw`[a-zA-Z\d\u0410-\u044F\u3041-\u3096\u30A1-\u30FA\u4E00-\u9FFF\uAC00-\uD7A3]`;
const AROUND_LETTERS = String.raw`(\*\*?)(?<!\*\2)(?=${LETTER})${WORDS}(?<=${LETTER})\2(?!\*)`;

function passingOver(...sound: string[]): Search {
  const pattern = new RegExp([...NO_EMPHASIS, ...sound, '([*_]|~~)'].join('|'), 'g');
  return { pattern, where: (match) => match[match.length - 1] !== undefined };
}

const WHERE_ASTERISKS_NEED_SPACES = passingOver(BETWEEN_SPACES);
const ELSEWHERE = passingOver(BETWEEN_SPACES, AROUND_LETTERS);
const INSIDE_WORD = { mark: '**', before: 'a', after: 'a' };

/** Finds each mark, but for those that are plainly no emphasis, or emphasis that works on all of the targets. */
export function suspectsOn(targets: readonly Target[]): Search {
  const workInWords = targets.every(({ emphasis }) => emphasis.opens(INSIDE_WORD) && emphasis.closes(INSIDE_WORD));
  return workInWords ? ELSEWHERE : WHERE_ASTERISKS_NEED_SPACES;
}
