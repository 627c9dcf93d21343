import type { Document, Token } from '../../src/rule-api.js';
import { childOf, maskedText } from './inline-tokens.js';

/** `[…]` with no bracket inside, as a label must be. */
export const BRACKETED = /\[((?:\\[^]|[^[\]\\]){1,999})\]/g;

export type LinkStyle = 'inline' | 'full' | 'collapsed' | 'shortcut';

/** Labels match whatever their letter case and spacing. One that wraps in a quote holds that quote's marks. */
export function normalizeLabel(label: string): string {
  return label
    .replace(/[\r\n][ \t>]*/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase()
    .toLowerCase();
}

/** What stands between the first brackets of a link or an image. Undefined when nothing does. */
export function textOf(link: Token): Token | undefined {
  const text = childOf(link, 'label', 'labelText');
  return text && text.range[0] < text.range[1] ? text : undefined;
}

export function styleOf(link: Token): LinkStyle {
  if (childOf(link, 'resource')) return 'inline';
  if (!childOf(link, 'reference')) return 'shortcut';
  return childOf(link, 'reference', 'referenceString') ? 'full' : 'collapsed';
}

/** The normalised label that a link or an image refers to. Undefined for an inline one. */
export function labelOf(document: Document, link: Token): string | undefined {
  if (styleOf(link) === 'inline') return undefined;
  const label = childOf(link, 'reference', 'referenceString') ?? textOf(link);
  return label && normalizeLabel(maskedText(document, label));
}

/** The address of an inline link or a definition, without any `<>` around it. Undefined when it is empty. */
export function addressOf(token: Token): Token | undefined {
  const [owner, type] =
    token.type === 'definition'
      ? [token, 'definitionDestination']
      : [childOf(token, 'resource'), 'resourceDestination'];
  return childOf(childOf(owner, type)?.children[0], `${type}String`);
}

/** The title of an inline link or a definition, with its quotes. */
export function titleOf(token: Token): Token | undefined {
  return childOf(token, 'definitionTitle') ?? childOf(token, 'resource', 'resourceTitle');
}

/** Whether `<address>` would be a link to exactly that address. */
export function fitsAutolink(address: string): boolean {
  return /^[a-z][a-z\d+.-]{1,31}:[^\s<>]*$/i.test(address);
}

/** A link that shows an address as it is, on MDX too. */
export function inlineLinkTo(address: string, shown: string): string {
  const label = shown.replace(/[\\`*{[\]~$]|(?<![a-z\d])_|_(?![a-z\d])|:(?=[a-z])/gi, '\\$&');
  const destination = /[()]/.test(address) ? `<${address}>` : address;
  return `[${label}](${destination.replaceAll('\\', '\\\\')})`;
}
