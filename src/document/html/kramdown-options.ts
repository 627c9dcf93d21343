import type { ParsedPage } from '../parsed-page.js';
import type { Spanned } from '../position.js';

/** Where a page switches kramdown's `parse_block_html`. It holds for the elements that open further down. */
export interface BlockHtmlSwitch extends Spanned {
  readonly isOn: boolean;
}

const OPTION = /\{::options\s[^{}]*?\bparse_block_html=(["'])(.*?)\1[^{}]*\}/g;

/** `{::options parse_block_html="true" /}`, outside code. kramdown takes any value for true but an empty one and `false`. */
export function findBlockHtmlSwitches(page: ParsedPage): BlockHtmlSwitch[] {
  return Array.from(page.masked.matchAll(OPTION))
    .filter(({ index }) => !page.isInCode(index))
    .map(({ index, 0: source, 2: value = '' }) => ({
      range: [index, index + source.length],
      isOn: !/^(?:false)?$/.test(value.trim().toLowerCase()),
    }));
}
