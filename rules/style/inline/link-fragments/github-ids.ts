import Slugger from 'github-slugger';
import { decodeString } from 'micromark-util-decode-string';
import { decodePercents, type Document, type Token } from '../../../../src/rule-api.js';
import { maskedText } from '../../../shared/inline-tokens.js';

const TEXT_TYPES = new Set([
  'data',
  'codeTextData',
  'characterEscapeValue',
  'mathTextData',
  'autolinkProtocol',
  'autolinkEmail',
  'literalAutolink',
  'gfmFootnoteCall',
]);
const UNSEEN_TYPES = new Set(['image', 'reference', 'resource', 'definition']);
const CUSTOM_ID = /\{#([a-z\d]+(?:[-_]+[a-z\d]+)*)\}/g;
const PLAIN_HEADING = /^#+ +([^\\`*_[<&$~#\s]+(?: [^\\`*_[<&$~#\s]+)*)$/;

/** The fragments that lead somewhere on GitHub, and those of headings that end in `{#id}`. */
export function fragmentsOf(document: Document): Set<string> {
  const slugger = new Slugger();
  const fragments = new Set(['top']);
  for (const { kind, first, last } of document.blocks) {
    if (kind !== 'heading') continue;
    const plain = PLAIN_HEADING.exec(document.masked.slice(first.textStart, last.end))?.[1];
    const title = plain ?? visibleText(document, document.inlineTokensOf(first));
    fragments.add(slugger.slug(title));
    for (const [, id = ''] of title.matchAll(CUSTOM_ID)) fragments.add(id);
  }
  for (const { name: tag, attributes } of /\s(?:id|name)\s*=/i.test(document.masked) ? document.htmlTags : []) {
    for (const { name, value } of attributes) {
      if (value && (name === 'id' || (name === 'name' && tag === 'a'))) fragments.add(value);
    }
  }
  return fragments;
}

function visibleText(document: Document, tokens: readonly Token[]): string {
  const pieces = tokens.map((token) => {
    if (TEXT_TYPES.has(token.type)) return maskedText(document, token);
    if (token.type === 'characterReference') return decodeString(maskedText(document, token));
    return UNSEEN_TYPES.has(token.type) ? '' : visibleText(document, token.children);
  });
  return pieces.join('');
}

/** A fragment as a browser looks it up. */
export function decodeFragment(written: string): string {
  return decodePercents(decodeString(written));
}
