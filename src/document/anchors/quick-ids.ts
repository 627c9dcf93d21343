import { findFrontMatter } from '../front-matter.js';
import { NEEDS_PARSE } from './headings.js';
import { IdCounter, SLUGGERS } from './slugs.js';
import type { AnchorStyle } from './style.js';

/** A line that is a code fence or a heading, or a mark that opens or closes raw text. */
const LANDMARK = /\n(?:[ \t>]*(`{3,}(?![^\n]*`)|~{3,})(.*)|\r?\n#{1,6} (.*))|<!--|-->|<\/?pre\b/g;
const OWN_ID = / \{ ?#([\w-]+) ?\}$/;

/**
 * The IDs of the plain headings that follow a blank line, which is what most links lead to. This is one search of the
 * text, several times faster than a scan of its blocks. It leaves out whatever is in doubt.
 */
export function quickIds(text: string, style: AnchorStyle): Set<string> {
  const ids = new Set<string>();
  const slug = SLUGGERS[style.slug === 'unknown' ? 'github' : style.slug];
  const counter = new IdCounter(style.counter);
  let fence = '';
  let isRaw = false;
  const bodyStart = findFrontMatter(text, true)?.range[1];
  const source = bodyStart === undefined ? `\n\n${text}` : text;
  LANDMARK.lastIndex = bodyStart ?? 0;
  for (let match = LANDMARK.exec(source); match; match = LANDMARK.exec(source)) {
    const marker = match[1];
    const title = match[3]?.trim();
    if (marker !== undefined) {
      if (fence === '') fence = marker;
      else if (marker.startsWith(fence) && match[2]?.trim() === '') fence = '';
    } else if (fence !== '') {
      continue;
    } else if (title === undefined) {
      isRaw = match[0] === '<!--' || match[0] === '<pre';
    } else if (!isRaw && style.attributes && OWN_ID.test(title)) {
      ids.add(counter.reserve(OWN_ID.exec(title)?.[1] ?? ''));
    } else if (!isRaw && !NEEDS_PARSE.test(title) && !/[{#]|-->|:[a-z]/i.test(title)) {
      const id = counter.next(slug(title, style.separator));
      if (!style.titleLacksId || match[0].includes('##')) ids.add(id);
    }
  }
  // A slice of the text would keep all of it in memory.
  return new Set(['', ...ids].join('\n').split('\n'));
}
