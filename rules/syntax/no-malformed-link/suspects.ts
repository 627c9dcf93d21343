import type { Search } from '../../shared/inline-tokens.js';
import { NAME_IN_CODE } from './addresses.js';

const TEXT = String.raw`[^[\]]{0,300}`;
const RESOURCE = String.raw`\([^\s()[\]{}）]{1,1000}(?: "[^"()\n]{0,300}"| '[^'()\n]{0,300}')?\)`;
const LABEL = String.raw`\[(?:[\w -]{0,100}|#\d{1,9}|${NAME_IN_CODE})\]`;

/** A link, a reference, and a link around an image or with `[bot]` in its text. */
const SOUND = String.raw`\[(?<![[！]\[)(?:${TEXT}\](?:${RESOURCE}|${LABEL})|(?:!\[${TEXT}\]${RESOURCE}|[\w@-]{1,40}\[\w{1,20}\])\]${RESOURCE})`;

const BEFORE_ADDRESS = [
  String.raw`\](?:\]?[.,:;*_"'”»。，]{0,2}[\s>\u200B-\u200F]{0,80}[(（]|[[{]| \[|https?:)`,
  String.raw`\) ?\[(?![^[\]]{0,300}\][([])`,
  String.raw`[】］] ?[(（]`,
  String.raw`\[[^[\]\n]{1,200}\(https?:`,
];

/** What is plainly sound is passed over. Any other bracket that an address may follow is a suspect. */
export const SUSPECTS: Search = {
  pattern: new RegExp(`${SOUND}|(${BEFORE_ADDRESS.join('|')})`, 'g'),
  where: (match) => match[1] !== undefined,
};
