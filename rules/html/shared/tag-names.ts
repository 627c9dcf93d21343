import type { Document, HtmlElement, HtmlTag } from '../../../src/rule-api.js';
import { isKnownName } from '../../shared/element-names.js';
import { ancestorsOf, namesIn } from '../../shared/elements.js';

/** Void elements that do nothing without an attribute. */
const NEED_ATTRIBUTES = namesIn('area base col embed frame img input link meta param source track');

export function isCustomName(name: string): boolean {
  return /[-:]/.test(name);
}

/** A tag amid text that is never closed and gives no attribute a value, whatever its name. */
export function looksLikeText(tag: HtmlTag, document: Document): boolean {
  const isBare = tag.attributes.every(({ value }) => value === undefined);
  return isBare && tag.element?.end === 'unclosed' && !document.standsAlone(tag);
}

/** `<name>` or the `<T>` of `List<T>`: text that only looks like a tag. */
export function isPlaceholder(element: HtmlElement): boolean {
  const { name, open, end, foreign, parent } = element;
  if (foreign || isCustomName(name)) return false;
  if (NEED_ATTRIBUTES.has(name))
    return open.inline && !parent && !open.selfClosing && open.attributes.length === 0 && name !== 'input';
  if (isKnownName(name)) return false;
  // <Badge type="new" /> and a pair on lines of their own are components, which a later step of the build replaces.
  if (end === 'self-closed') return false;
  if (end !== 'tag') return !ancestorsOf(element).some((around) => around.name === 'template');
  return (
    open.inline && open.attributes.length === 0 && !ancestorsOf(element).some((around) => !isKnownName(around.name))
  );
}
