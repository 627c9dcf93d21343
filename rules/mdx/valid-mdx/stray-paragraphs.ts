import { itemsIn, type Block, type Document, type Edit, type JsxElement, type Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { skipSpaces, skipSpacesBack } from '../../shared/spaces.js';
import { jsxElementAt, marginOf, type MdxPage } from './page.js';
import type { Problem } from './problem.js';
import { joining } from './split-elements.js';

/** The places where the `<p>` that MDX makes of a paragraph spoils the element in it or around it. */
export function* findStrayParagraphs({ document, host }: MdxPage): Generator<Problem> {
  if (!document.mdx.elements.some(({ name }) => /^(?:p|h[1-6]|summary)$/.test(name))) return;
  const reported = new Set<JsxElement>();
  for (const block of document.blocks) {
    const around = block.kind === 'paragraph' ? elementAround(block, document) : undefined;
    if (around?.end !== 'tag' || !/^(?:p|h[1-6]|details)$/i.test(around.name) || reported.has(around)) continue;
    const { name, open } = around;
    const summary = around.children.find((child) => child.name === 'summary');
    const holdsSummary =
      !host.findsNestedSummary && summary?.end === 'tag' && document.lineAt(summary.range[0]).block === block;
    if ((name.toLowerCase() === 'details' ? !holdsSummary : /[A-Z]/.test(name)) || !makesParagraph(block, document))
      continue;
    reported.add(around);
    if (summary && holdsSummary) {
      yield {
        range: summary.open.range,
        messageId: 'summaryInParagraph',
        fix: () => settingOff(summary, block, document),
      };
    } else if (block.first.container === document.lineAt(open.range[0]).container) {
      // Browsers mend the nesting, and React then renders the page anew.
      const edit = fixOrSuggest(false, 'join', joining(around, document));
      yield { range: open.range, messageId: 'nestedParagraph', data: { name }, portability: true, ...edit };
    }
  }
}

/** The innermost element whose tags stand on lines of their own around a block. */
export function elementAround({ first }: Block, document: Document): JsxElement | undefined {
  let element = jsxElementAt(document, first.textStart);
  while (element?.open.inline) element = element.parent;
  return element;
}

/** MDX leaves out the `<p>` of a paragraph that holds nothing but elements and expressions. */
export function makesParagraph({ first, last }: Block, document: Document): boolean {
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
