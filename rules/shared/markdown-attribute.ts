import type { Fix, HtmlElement, Target } from '../../src/rule-api.js';
import type { Page } from './page.js';
import { attributeOf } from './elements.js';

/** How an engine reads an element's content: as Markdown blocks, as inline Markdown alone, or not at all. */
export type ContentMode = 'block' | 'span' | 'raw';

/** Gives an element the `markdown` attribute with a value that means that mode to each of the engines. */
export function setMode(element: HtmlElement, mode: ContentMode, engines: readonly Target[]): Fix {
  const isDefault = engines.every(({ markdownAttribute }) => markdownAttribute?.defaultMode(element.name) === mode);
  const text = `markdown="${isDefault ? '1' : mode}"`;
  const old = attributeOf(element, 'markdown');
  if (old) return { range: old.range, text };
  const { attributes, nameRange } = element.open;
  const last = attributes.at(-1);
  // The range of `alt=""` ends at its name, so there the new attribute goes first.
  const end = last?.value === undefined ? nameRange[1] : last.range[1];
  return { range: [end, end], text: ` ${text}` };
}

/** The mode that the element's `markdown` attribute asks for, if the engine understands it. */
export function askedMode(element: HtmlElement, target: Target, page: Page): ContentMode | undefined {
  const rules = target.markdownAttribute;
  const attribute = attributeOf(element, 'markdown');
  if (!rules || !attribute || lacksExtension(target, page)) return undefined;
  const value = attribute.value ?? (rules.bare ? '1' : '');
  if (value === '1' || (rules.bare && value === 'markdown')) return rules.defaultMode(element.name);
  return value === 'block' || value === 'span' ? value : value === '0' ? 'raw' : undefined;
}

/** The site must turn an extension on before the `markdown` attribute does anything. */
export function lacksExtension({ markdownAttribute }: Target, { site }: Page): boolean {
  const extension = markdownAttribute?.extension;
  return extension !== undefined && site.markdownExtensions()?.includes(extension) === false;
}
