import type { Range } from './position.js';

/** kramdown's `{: .wide}`, and the `{#id .class key="value"}` of Hugo, Python-Markdown and pandoc. */
const ATTRIBUTE_LIST = /(?<![{$])\{(?::(?![:/])|[ ]*(?:[.#][\w-]|[\w-]+=))[^{}\r\n]*\}/g;
const WHOLE_ATTRIBUTE_LISTS = new RegExp(`^(?:${ATTRIBUTE_LIST.source})+$`);

export function isAttributeList(text: string): boolean {
  return WHOLE_ATTRIBUTE_LISTS.test(text);
}

export function findAttributeLists(text: string): Range[] {
  return Array.from(text.matchAll(ATTRIBUTE_LIST), ({ index, 0: list }) => [index, index + list.length]);
}
