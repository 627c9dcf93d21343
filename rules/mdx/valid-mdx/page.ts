import {
  indexAt,
  linesOf,
  type Container,
  type Document,
  type JsxElement,
  type Line,
  type MdxDialect,
  type MdxFault,
  type MdxFaultKind,
} from '../../../src/rule-api.js';

export interface MdxPage {
  readonly document: Document;
  readonly host: MdxDialect;
  /** The names that the page imports or exports. */
  readonly declared: ReadonlySet<string>;
}

export function mdxPageOf(document: Document, host: MdxDialect): MdxPage {
  const declared = new Set(document.mdx.esm.flatMap((esm) => esm.declared.map(({ name }) => name)));
  return { document, host, declared };
}

export function faultsOf({ mdx }: Document, ...kinds: MdxFaultKind[]): MdxFault[] {
  return mdx.faults.filter(({ kind }) => kinds.includes(kind));
}

/** The variable that a tag names: `Menu` for `<Menu.Item>`. Undefined for an HTML element or a fragment. */
export function variableOf(tagName: string): string | undefined {
  if (tagName.includes('.')) return tagName.slice(0, tagName.indexOf('.'));
  return /^(?![a-z])[^-:]+$/.test(tagName) ? tagName : undefined;
}

/** The innermost element that holds the offset, in its tags or between them. */
export function jsxElementAt({ mdx: { elements } }: Document, offset: number): JsxElement | undefined {
  let element = elements[indexAt(elements, offset)];
  while (element && element.range[1] <= offset) element = element.parent;
  return element;
}

/** The lines that start between the tags of an element, without those of the tags. */
export function linesInside({ open, close }: JsxElement, document: Document): Line[] {
  const first = document.lineAt(open.range[1]).next;
  const last = close && document.lineAt(close.range[0]).previous;
  return first && last ? linesOf({ first, last }) : [];
}

/** The container directly in `outer` that holds the line. Undefined when the line is in `outer` itself, or outside. */
export function containerBelow(outer: Container | undefined, line: Line): Container | undefined {
  let each = line.container;
  while (each && each.parent !== outer) each = each.parent;
  return each;
}

/** What a new line needs at its start to be indented as this one is. */
export const marginOf = ({ prefix, contentStart, textStart }: Line, document: Document): string =>
  prefix + document.getText([contentStart, textStart]);

export const nameOfContainer = (container: Container | undefined): string =>
  container?.type === 'blockquote' ? 'quote' : container?.type === 'footnoteDefinition' ? 'footnote' : 'list item';
