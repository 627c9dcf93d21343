import { itemAt, type Document, type JsxElement, type Range } from '../../../src/rule-api.js';
import { containerBelow, linesInside, variableOf, type MdxPage } from './page.js';
import type { Problem } from './problem.js';

const NUMBER = /\d+([.)])/y;

/** A stretch of an element's content that becomes one child of it. `list` is the mark after the numbers of a list. */
interface Child {
  readonly range: Range;
  readonly list: string | undefined;
  readonly element?: JsxElement;
}

/** The host's components that throw unless they hold exactly one ordered list. */
export function* findBadListWrappers({ document, host: { listWrappers = [] } }: MdxPage): Generator<Problem> {
  const imports = document.mdx.esm.flatMap((esm) => esm.imports);
  const wrappers = listWrappers.filter(({ name, source }) =>
    imports.some((each) => each.source === source && each.names.includes(name)),
  );
  for (const element of wrappers.length > 0 ? document.mdx.elements : []) {
    const { name, open, end } = element;
    if (end !== 'tag' || open.inline || !wrappers.some((wrapper) => wrapper.name === name)) continue;
    const children = childrenOf(element, document);
    // A component or an expression may print the list.
    const mayBeList = ({ list, element: child, range }: Child): boolean =>
      list !== undefined ||
      document.text[range[0]] === '{' ||
      child?.name === 'ol' ||
      (child !== undefined && variableOf(child.name) !== undefined);
    const [first, second] = children;
    if (first && mayBeList(first) && !second) continue;
    const isAfterList = first?.list !== undefined && second !== undefined;
    const advice = !isAfterList
      ? 'Move the rest out of it.'
      : second.list === undefined
        ? 'Indent this under its step.'
        : 'A second list starts here.';
    const { range } = (isAfterList ? second : children.find((child) => !mayBeList(child))) ?? open;
    yield { range, messageId: 'notOneList', data: { name, advice } };
  }
}

function childrenOf(wrapper: JsxElement, document: Document): Child[] {
  const { container } = document.lineAt(wrapper.range[0]);
  const children: Child[] = [];
  let done = 0;
  let listAbove: string | undefined;
  for (const line of linesInside(wrapper, document)) {
    if (line.blank || line.textStart < done) continue;
    const item = containerBelow(container, line);
    NUMBER.lastIndex = item?.start ?? 0;
    const list = item?.type === 'listItem' ? NUMBER.exec(document.text)?.[1] : undefined;
    const range: Range = [item ? Math.max(item.start, line.start) : line.textStart, line.end];
    if (list !== undefined) {
      if (listAbove !== list) children.push({ range, list });
      listAbove = list;
      continue;
    }
    // Even a comment parts a list in two.
    listAbove = undefined;
    const element = item ? undefined : itemAt(wrapper.children, line.textStart);
    const comment = itemAt(document.mdx.comments, line.textStart);
    done = (element ?? itemAt(document.masks, line.textStart))?.range[1] ?? line.block?.last.end ?? line.end;
    const isUnseen =
      comment ?? (element?.name === 'script' || item?.type === 'footnoteDefinition' || /^\[.+\]:/.test(line.content));
    if (!isUnseen) children.push({ range, list, ...(element && { element }) });
  }
  return children;
}
