import { itemsIn, type Document, type Range, type Shortcode, type Site } from '../../../src/rule-api.js';
import { infoOf } from '../shared/calls.js';
import { wrappingParagraph } from '../shared/paragraph-around-call.js';

/** With no template to read, these names say that a call belongs in a line of text. */
const INLINE_NAME = /(?:^|[/_-])(?:icon|link|badge|button|btn|kbd|label|tag|emoji|var|version|inline|fa[bs]?)$/i;

/** Two calls that Hugo wraps in one `<p>`, with nothing but white space between them. */
export interface AdjacentPair {
  readonly first: Shortcode;
  readonly second: Shortcode;
  /** One of them is only taken to print a block. */
  readonly isGuess: boolean;
}

export function findAdjacentPairs(page: Document, site: Site): AdjacentPair[] {
  const calls = page.shortcodes.filter((call) => !call.parent && call.form === '<');
  const onlyCalls = new Map<object, boolean>();
  return calls.slice(1).flatMap((second, index) => {
    const first = calls[index] as Shortcode;
    if (!/^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?$/.test(page.getText([first.range[1], second.range[0]]))) return [];
    const outputs = [first, second].map(
      (call) => infoOf(call, site).output ?? (INLINE_NAME.test(call.name) ? 'inline' : undefined),
    );
    const paragraph = outputs.includes('inline') ? undefined : wrappingParagraph(second, page, site);
    if (!paragraph || paragraph !== wrappingParagraph(first, page, site)) return [];

    const isGuess = outputs.includes(undefined);
    if (!onlyCalls.has(paragraph)) onlyCalls.set(paragraph, holdsOnly(calls, paragraph.range, page));
    return isGuess && !onlyCalls.get(paragraph) ? [] : { first, second, isGuess };
  });
}

function holdsOnly(calls: readonly Shortcode[], [start, end]: Range, page: Document): boolean {
  let done = start;
  for (const { range } of itemsIn(calls, [start, end])) {
    if (/[^\s>]/.test(page.getText([done, range[0]]))) return false;
    done = range[1];
  }
  return page.getText([done, end]).trim() === '';
}
