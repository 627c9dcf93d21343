import { itemsIn, type Block, type Document, type Edit, type JsxElement, type Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { skipSpaces, skipSpacesBack } from '../../shared/spaces.js';
import { jsxElementAt, linesInside, marginOf, type MdxPage } from './page.js';
import type { Problem } from './problem.js';
import { joining } from './split-elements.js';

/** The places where the `<p>` that MDX makes of a paragraph spoils the element in it or around it. */
export function* findStrayParagraphs({ document, host }: MdxPage): Generator<Problem> {
  for (const element of document.mdx.elements) {
    if (element.end !== 'tag') continue;
    const { name, open } = element;
    const block = name === 'summary' && !host.findsNestedSummary ? paragraphAround(element, document) : undefined;
    if (block) {
      yield { range: open.range, messageId: 'summaryInParagraph', fix: () => settingOff(element, block, document) };
    } else if (/^(?:p|h[1-6])$/.test(name) && holdsParagraph(element, document)) {
      // Browsers mend the nesting, and React then renders the page anew.
      const edit = fixOrSuggest(false, 'join', joining(element, document));
      yield { range: open.range, messageId: 'nestedParagraph', data: { name }, portability: true, ...edit };
    }
  }
}

/** The paragraph that comes between a `<summary>` and its `<details>`. */
function paragraphAround({ open, parent }: JsxElement, document: Document): Block | undefined {
  const { block } = document.lineAt(open.range[0]);
  const isInDetails = parent?.end === 'tag' && !parent.open.inline && parent.name.toLowerCase() === 'details';
  return isInDetails && block && makesParagraph(block, document) ? block : undefined;
}

/** Whether MDX puts a `<p>` directly into an element, or with `inChildren`, anywhere in it. */
export function holdsParagraph(element: JsxElement, document: Document, inChildren = false): boolean {
  if (element.open.inline) return false;
  const { container } = document.lineAt(element.range[0]);
  return linesInside(element, document).some((line) => {
    if (line.block?.first !== line || !makesParagraph(line.block, document)) return false;
    return inChildren || (line.container === container && elementAround(line.block, document) === element);
  });
}

/** The innermost element whose tags stand on lines of their own around a block. */
export function elementAround({ first }: Block, document: Document): JsxElement | undefined {
  let element = jsxElementAt(document, first.textStart);
  while (element?.open.inline) element = element.parent;
  return element;
}

/** MDX leaves out the `<p>` of a paragraph that holds nothing but elements and expressions. */
function makesParagraph({ kind, first, last }: Block, document: Document): boolean {
  if (kind !== 'paragraph') return false;
  const { text, masks, mdx } = document;
  for (let at = first.textStart; at < last.end;) {
    const [tag] = itemsIn(mdx.tags, [at, at + 1]);
    const end = (tag?.element ?? itemsIn(masks, [at, at + 1])[0])?.range[1];
    if (end === undefined) return true;
    const line = document.lineAt(end);
    at = skipSpaces(text, end);
    if (at >= line.end) at = line.next?.textStart ?? Infinity;
  }
  return false;
}

function settingOff({ range: [start, end] }: JsxElement, block: Block, document: Document): Edit[] {
  const { text, lineEnding } = document;
  const [first, last] = [document.lineAt(start), document.lineAt(end)];
  const margin = marginOf(first, document);
  const gap = lineEnding + first.prefix.trimEnd() + lineEnding;
  const edit = (range: Range, filler: string): Edit[] => [{ range, text: filler }];
  const before = !document.leadsLine([start, end])
    ? edit([skipSpacesBack(text, start), start], gap + margin)
    : first !== block.first
      ? edit([first.start, first.start], first.blankPrefix + lineEnding)
      : [];
  if (!document.endsLine([start, end])) return [...before, ...edit([end, skipSpaces(text, end)], gap + margin)];
  return last === block.last ? before : [...before, ...edit([last.end, last.end], lineEnding + first.prefix.trimEnd())];
}
