import { VOID_TAG_NAMES, type Document, type HtmlElement, type Range } from '../../../src/rule-api.js';
import { attributeOf, contentOf, isBlockElement, mayHoldParagraphs, namesIn } from '../../shared/elements.js';

const LITERAL_NAMES = namesIn('code kbd math option pre samp script style svg template textarea title tt var xmp');
/** Text for a script to turn into a diagram, a formula, a terminal or even Markdown. */
const LITERAL_CLASS = /(?:^|[\s-])(?:arithmatex|code|graphviz|highlight|katex|math|mermaid|plantuml|termy)(?:\s|$)/;
const LITERAL_CUSTOM_NAME = /(?:^|-)(?:code|markdown|math|md|mermaid)(?:-|$)/;

/** The author wants the content as it is written, whatever it looks like. */
export function isLiteral(element: HtmlElement): boolean {
  if (LITERAL_NAMES.has(element.name) || LITERAL_CUSTOM_NAME.test(element.name)) return true;
  return (
    attributeOf(element, 'markdown')?.value === '0' ||
    attributeOf(element, 'data-markdown') !== undefined ||
    LITERAL_CLASS.test(attributeOf(element, 'class')?.value ?? '')
  );
}

/** Whether the element stands between the texts around it as a block, and is not part of them. */
export function partsText(element: HtmlElement, document: Document): boolean {
  if (isBlockElement(element) || element.children.some((child) => partsText(child, document))) return true;
  const wraps = element.close && mayHoldParagraphs(element) && !VOID_TAG_NAMES.has(element.name);
  return wraps === true && document.standsAlone(element.open);
}

/** The text of an element from one block child to the next, with its inline children. */
export interface Stretch {
  readonly range: Range;
  readonly inlineChildren: readonly HtmlElement[];
  /** The block child that ends it. The last stretch has none. */
  readonly next: HtmlElement | undefined;
}

export function stretchesOf(element: HtmlElement, document: Document): Stretch[] {
  const [start, end] = contentOf(element);
  const stretches: Stretch[] = [];
  let from = start;
  let inlineChildren: HtmlElement[] = [];
  for (const child of element.children) {
    if (partsText(child, document)) {
      stretches.push({ range: [from, child.range[0]], inlineChildren, next: child });
      [from, inlineChildren] = [child.range[1], []];
    } else {
      inlineChildren.push(child);
    }
  }
  return [...stretches, { range: [from, Math.max(from, end)], inlineChildren, next: undefined }];
}
