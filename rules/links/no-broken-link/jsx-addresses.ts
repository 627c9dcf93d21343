import type { Document, JsxTag } from '../../../src/rule-api.js';
import { parseAddress, type Address } from '../../shared/address.js';
import { LINKING_TAGS, SCRIPT_HOOK } from './linking-tags.js';

/** The addresses in JSX tags that surely are ones: those of HTML's elements, and of the engine's own components. */
export function* jsxAddresses(document: Document): Generator<Address> {
  if (!document.dialect.mdx || !/\b(?:href|src|to)\s*=/.test(document.text)) return;
  for (const tag of document.mdx.tags) {
    const form = formOf(tag, document);
    if (!form || tag.attributes.some(({ name }) => name === undefined || SCRIPT_HOOK.test(name))) continue;
    for (const { name, value, valueRange } of tag.attributes) {
      const isAddress = name === 'href' || name === (LINKING_TAGS.has(tag.name) ? 'src' : 'to');
      const address = isAddress && value && valueRange && parseAddress(value, valueRange[0], form);
      if (address) yield { ...address, isImage: name === 'src' };
    }
  }
}

function formOf({ name }: JsxTag, { dialect, mdx }: Document): Address['form'] | undefined {
  if (LINKING_TAGS.has(name)) return 'html';
  const component = dialect.mdx?.linkComponents?.find((each) => each.name === name);
  if (!component) return undefined;
  const isImported = mdx.esm.some(({ imports }) =>
    imports.some(({ source, names }) => source === component.source && names.includes(name)),
  );
  return !isImported ? undefined : component.isRouted ? 'markdown' : 'html';
}
