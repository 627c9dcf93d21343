import { VERBATIM_TAG_NAMES, type Document, type HtmlElement } from '../../src/rule-api.js';

/** Whether the element is, or lies in, one whose white space is content. */
export function isVerbatim(element: HtmlElement | undefined): boolean {
  return element !== undefined && (VERBATIM_TAG_NAMES.has(element.name) || isVerbatim(element.parent));
}

export function isInCodeElement(offset: number, document: Document): boolean {
  let element = document.elementAt(offset);
  while (element && !VERBATIM_TAG_NAMES.has(element.name) && element.name !== 'code') element = element.parent;
  return element !== undefined;
}
