import type { Document, HtmlElement, Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { isInTightList } from '../../shared/tight-list.js';
import { modeOf } from '../../shared/content-mode.js';
import { ENDS_PARAGRAPH, ancestorsOf, isBlockElement, tagAndEngines } from '../../shared/elements.js';
import { tagBefore } from '../../shared/tags-on-lines.js';
import { giveOwnLines, moveOutOfText } from './own-lines.js';

/** How far to look for words, which keeps a line full of blocks linear. */
const NEARBY = 1000;

/** Reports a block element that opens in a line of text. Tells whether it did. */
export function checkInText(element: HtmlElement, page: Check<'escaped' | 'inText' | 'moveOut'>): boolean {
  const { document, targets, report } = page;
  const { name, open, end, parent } = element;
  if (!open.inline && !followsText(element, document)) return false;
  const isNested = ancestorsOf(element).some((around) => around.open.inline && ENDS_PARAGRAPH.has(around.name));
  if (isNested || end === 'unclosed' || (end === 'implied' && name !== 'p')) return false;
  const reading = targets.filter((target) => endsAtBlankLine(target) || modeOf(parent, target, page) === 'block');
  const escaping = reading.filter((target) => target.escapedInline.has(name));
  const wrapping = open.inline && end !== 'implied' && isInParagraph(element, document) ? reading : [];
  const engines = wrapping.length > escaping.length ? wrapping : escaping;
  if (engines.length === 0) return false;
  const offer = fixOrSuggest(false, 'moveOut', moveOutOfText(element, document));
  report({
    node: open,
    messageId: engines === escaping ? 'escaped' : 'inText',
    data: tagAndEngines(open, engines),
    portability: escaping.length === 0 && !tearsSentence(element, document),
    ...offer,
  });
  return true;
}

/** Below `</div>`, a line is raw HTML to CommonMark and a paragraph to the engines that end a block at its tag. */
function followsText({ open }: HtmlElement, document: Document): boolean {
  const [start] = open.range;
  const line = document.lineAt(start);
  const before = tagBefore(start, document);
  // A second block in that text has the same cause as the first.
  if (before && before.range[1] > line.start && isBlockElement(before)) return false;
  const text: Range = [Math.max(line.textStart, before?.range[1] ?? 0), start];
  return !document.isMasked(text) && /^[^<>]*[^\s<>][^<>]*$/.test(document.getText(text).slice(-20));
}

/** At either end of a paragraph, a block looks the same as below or above it. */
function tearsSentence({ range: [start, end] }: HtmlElement, document: Document): boolean {
  const holdsWords = (range: Range): boolean => /\p{L}/u.test(document.getText(range).replace(/<[^<>]*>|&\w+;/g, ''));
  const [first, last] = [document.lineAt(start), document.lineAt(end)];
  const around: Range[] = [
    [Math.max(first.textStart, start - NEARBY), start],
    [end, Math.min(last.end, end + NEARBY)],
  ];
  return around.every(holdsWords);
}

/** To CommonMark a `<canvas></canvas>` on one line is a paragraph. */
export function checkCanvas(element: HtmlElement, { document, targets, report }: Check<'canvas'>): void {
  const { open } = element;
  const engines = targets.filter(endsAtBlankLine);
  if (engines.length === 0 || !document.standsAlone(element) || !isInParagraph(element, document)) return;
  const fix = giveOwnLines(element, document);
  report({ node: open, messageId: 'canvas', data: tagAndEngines(open, engines), portability: true, fix });
}

function isInParagraph({ range }: HtmlElement, document: Document): boolean {
  const line = document.lineAt(range[0]);
  return line.kind === 'paragraph' && !isInTightList(line, document);
}
