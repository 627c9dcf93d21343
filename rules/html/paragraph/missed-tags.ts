import { RAW_TEXT_TAG_NAMES } from '../../../src/rule-api.js';
import type { Document, HtmlElement, HtmlTag, Target } from '../../../src/rule-api.js';
import { isBlockElement, standsAlone, tagDirectlyBefore } from '../content/elements.js';
import { endsAtBlankLine, type Reader } from '../content/reader.js';

/** Tells what an engine makes of a block tag that stands in mid-line. */
export class MidLineTags {
  readonly #document: Document;
  readonly #reader: Reader;
  #lastOnMargin: Map<string, number> | undefined;

  constructor(document: Document, reader: Reader) {
    this.#document = document;
    this.#reader = reader;
  }

  /** The element goes on past its closing tag. */
  missesEnd(element: HtmlElement, close: HtmlTag, target: Target): boolean {
    const reader = this.#reader;
    const isAmongMarkdown = reader.modeOf(element.parent, target) === 'block';
    if (isAmongMarkdown && !reader.startsBlock(element, target)) return false;
    if (target.matchesTagsByMargin) {
      return isAmongMarkdown && element.position.start.column === 1 && this.#hasLaterOnMargin(close);
    }
    if (target.markdownAttribute?.mustLeadLine !== 'closing' || reader.modeOf(element, target) !== 'block')
      return false;
    if (reader.modeOf(element.parent, target) === 'span') return false;
    const before = tagDirectlyBefore(close, this.#document)?.element;
    return !before || (before !== element && !reader.startsBlock(before, target));
  }

  /** The closing tag is printed inside the paragraph or item before it. Of several in a row, only the first counts. */
  wrapsEnd(element: HtmlElement, close: HtmlTag, target: Target): boolean {
    if (!endsAtBlankLine(target) || !close.inline || element.open.inline || !isBlockElement(element)) return false;
    // In these the blank line before it is the fault.
    if (element.name === 'p' || element.name === 'pre' || RAW_TEXT_TAG_NAMES.has(element.name)) return false;
    const before = tagDirectlyBefore(close, this.#document);
    return !(before?.closing && before.element?.open.inline === false && isBlockElement(before));
  }

  /** The opening tag is taken for text of the parent, and so wrapped in `<p>`. */
  wrapsStart(element: HtmlElement, parent: HtmlElement, target: Target): boolean {
    if (target.markdownAttribute?.mustLeadLine !== 'opening' || !target.keepsRaw(element.name)) return false;
    return this.#reader.startsBlock(parent, target) && this.#reader.modeOf(parent, target) === 'block';
  }

  /** Markdown.pl looks for a closing tag on the margin before it looks for one in mid-line. */
  #hasLaterOnMargin({ name, range }: HtmlTag): boolean {
    this.#lastOnMargin ??= new Map(
      this.#document.htmlTags
        .filter((tag) => tag.closing && tag.position.start.column === 1 && standsAlone(tag, this.#document))
        .map((tag) => [tag.name, tag.range[0]]),
    );
    return (this.#lastOnMargin.get(name) ?? -1) > range[0];
  }
}
