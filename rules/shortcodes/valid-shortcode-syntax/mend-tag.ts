import type { Document } from '../../../src/rule-api.js';
import { CLOSER } from '../shared/calls.js';

/** A tag as its author meant it. */
export interface MendedTag {
  readonly text: string;
  /** There is no other reading. */
  readonly isCertain: boolean;
}

const MAX_TAG_LENGTH = 4000;
const VALUE_ENDS = String.raw`(?=[\s,]|\/?[>%]?\}\}$)`;
const WELL_QUOTED = String.raw`"(?:\\"|[^"\n])*"${VALUE_ENDS}|\x60[^\x60]*\x60`;

/** Replaces a pattern wherever it stands outside a string. */
const outsideStrings = (pattern: string, replace: (found: string) => string) => {
  const either = new RegExp(`(${WELL_QUOTED})|${pattern}`, 'gu');
  return (tag: string): string => tag.replace(either, (found, string?: string) => string ?? replace(found));
};
const requote = (found: string): string => `"${found.slice(1, -1).replaceAll('"', '\\"')}"`;

const CERTAIN_REPAIRS = [
  outsideStrings(String.raw`(?<=[\s=])["“”„][^"“”„\n]*["“”]${VALUE_ENDS}`, requote),
  outsideStrings(String.raw`[^\S \t\r\n]`, () => ' '),
];

const LIKELY_REPAIRS = [
  outsideStrings(String.raw`(?<=[\s=])['‘’][^\n]*?['‘’]${VALUE_ENDS}`, requote),
  outsideStrings(String.raw`,(?=\s)`, () => ''),
  outsideStrings(String.raw`(?<=\w)[ \t]+=[ \t]*`, () => '='),
  outsideStrings(String.raw`(?<=\n)[ \t]*>(?!\}\})[> ]*`, () => ''),
  // The first word after the name, or a later one, with a character that needs quotes: docs/a.md
  outsideStrings(String.raw`(?<=[\p{L}\p{N}"]\s+)[^\s"\x60=]*[/:#@+][^\s"\x60=]+(?=\s)`, (word) => `"${word}"`),
];

/** Undefined when no repair gives a tag that Hugo takes. `form` is the one that the tag should have. */
export function mendTag(source: string, form: '<' | '%', document: Document): MendedTag | undefined {
  if (source.length > MAX_TAG_LENGTH) return undefined;
  const isAccepted = (text: string): boolean =>
    text !== source && document.reread(text).templates.shortcodeFaults.length === 0;
  const delimited = `{{${form}${source.slice(3).replace(/[>%]\}\}$/, CLOSER[form])}`;
  const certain = CERTAIN_REPAIRS.reduce((text, repair) => repair(text), delimited);
  if (isAccepted(certain)) return { text: certain, isCertain: true };

  const likely = LIKELY_REPAIRS.reduce((text, repair) => repair(text), withWholeCloser(certain, form));
  return isAccepted(likely) ? { text: likely, isCertain: false } : undefined;
}

/** Mends `}}`, `> }}`, `>}`, no delimiter at all, and one that touches a bare value. */
function withWholeCloser(tag: string, form: '<' | '%'): string {
  if (/[\s"`][>%]\}\}$/.test(tag) && !/^\{\{.\s*\/\*/.test(tag)) return tag;
  const inside = tag.slice(3).replace(/[\s>%}]+$/, '');
  const escaped = /^\s*(\/\*[^]*\*\/)$/.exec(inside)?.[1];
  if (escaped !== undefined) return `{{${form}${escaped}${CLOSER[form]}`;
  return `{{${form}${inside.replace(/\s*\/$/, '')} ${inside.endsWith('/') ? '/' : ''}${CLOSER[form]}`;
}
