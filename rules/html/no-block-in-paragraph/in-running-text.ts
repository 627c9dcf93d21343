import type { Document, HtmlElement } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { isInTightList } from '../../shared/tight-list.js';
import { modeOf } from '../shared/content-mode.js';
import { ENDS_PARAGRAPH, ancestorsOf, tagAndEngines } from '../shared/elements.js';
import { giveOwnLines, moveOutOfText } from './own-lines.js';

/** Reports a block element that opens in a line of text. Tells whether it did. */
export function checkInText(element: HtmlElement, page: Check<'escaped' | 'inText' | 'moveOut'>): boolean {
  const { document, targets, report } = page;
  const { name, open, end, parent } = element;
  const isNested = ancestorsOf(element).some((around) => around.open.inline && ENDS_PARAGRAPH.has(around.name));
  if (isNested || end === 'unclosed' || (end === 'implied' && name !== 'p')) return false;
  const reading = targets.filter((target) => endsAtBlankLine(target) || modeOf(parent, target, page) === 'block');
  const escaping = reading.filter((target) => target.escapedInline.has(name));
  const wrapping = end !== 'implied' && isInParagraph(element, document) ? reading : [];
  const engines = wrapping.length > escaping.length ? wrapping : escaping;
  if (engines.length === 0) return false;
  const offer = fixOrSuggest(false, 'moveOut', moveOutOfText(element, document));
  report({
    node: open,
    messageId: engines === escaping ? 'escaped' : 'inText',
    data: tagAndEngines(open, engines),
    ...offer,
  });
  return true;
}

/** To CommonMark a `<canvas></canvas>` on one line is a paragraph. */
export function checkCanvas(element: HtmlElement, { document, targets, report }: Check<'canvas'>): void {
  const { open } = element;
  const engines = targets.filter(endsAtBlankLine);
  if (engines.length === 0 || !document.standsAlone(element) || !isInParagraph(element, document)) return;
  report({ node: open, messageId: 'canvas', data: tagAndEngines(open, engines), fix: giveOwnLines(element, document) });
}

function isInParagraph({ range }: HtmlElement, document: Document): boolean {
  const line = document.lineAt(range[0]);
  return line.kind === 'paragraph' && !isInTightList(line, document);
}
