import type { Range } from './position.js';

/** kramdown's `{: .wide}`, the `{#id .class key="value"}` of Hugo, Python-Markdown and pandoc, and pandoc's `{-}`. */
const ATTRIBUTE_LIST = /(?<![{$])\{(?::(?![:/])| *(?:(?:[\w-]+ +)*#[^\s{}]|\.[\w-]|[\w-]+=|-(?= *\})))[^{}\r\n]*\}/g;
const WHOLE_ATTRIBUTE_LISTS = new RegExp(`^(?:${ATTRIBUTE_LIST.source})+$`);
const ID_ATTRIBUTE = /[{:\s](?:#([^\s{}]+)|id\s*=\s*["']?([^\s"'{}]+))/;

export function isAttributeList(text: string): boolean {
  return WHOLE_ATTRIBUTE_LISTS.test(text);
}

export function findAttributeLists(text: string): Range[] {
  return Array.from(text.matchAll(ATTRIBUTE_LIST), ({ index, 0: list }) => [index, index + list.length]);
}

/** The ID that an attribute list such as `{: #usage .wide}` sets. */
export function idIn(attributeList: string): string | undefined {
  const match = ID_ATTRIBUTE.exec(attributeList);
  return match?.[1] ?? match?.[2];
}
