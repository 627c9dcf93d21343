import { itemAt, type Document, type Line, type Range } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { columnAt, openedOn } from './lines.js';
import type { Page } from '../../shared/page.js';
import { perPage } from '../../shared/per-page.js';

/** The indent after the last `>` that the line carries on, in steps of four columns. */
export function levelOf(document: Document, line: Line): number {
  const start = openedOn(line).find(({ type }) => type !== 'blockquote')?.start ?? line.textStart;
  const quote = document.text.slice(line.start, start).lastIndexOf('>');
  const margin = quote < 0 ? 0 : columnAt(document, line, line.start + quote) + '> '.length;
  return Math.max(0, columnAt(document, line, start) - margin) / 4;
}

/** How many containers a line carries on after its last `>`. */
export function nestingOf(line: Line): number {
  const containers = containersFrom(line.continued);
  return containers.length - 1 - containers.findLastIndex(({ type }) => type === 'blockquote');
}

const hasMkdocsHeader = perPage(({ masked }) => /^(?:(?:!!!|\?\?\?\+?) \w|=== ")/m.test(masked));

/** A page of an unknown engine is taken to be read as MkDocs does when it has the admonitions or tabs of MkDocs. */
export function nestsByFour({ document, targets }: Page): boolean {
  return targets.some(
    ({ fourSpaceNesting, isStandIn }) => fourSpaceNesting || (isStandIn && hasMkdocsHeader(document)),
  );
}

/** Whether a line of a list item stands where an engine that nests by four columns needs it. */
export function isFourSpaceIndent(page: Page, line: Line): boolean {
  const nesting = nestingOf(line);
  return nesting > 0 && nestsByFour(page) && levelOf(page.document, line) === nesting;
}

const indentedBodiesOf = perPage((document) => {
  const bodies: { range: Range }[] = [];
  for (const { body, open } of document.shortcodes) {
    if (!body || body[0] < (bodies.at(-1)?.range[1] ?? 0)) continue;
    if (/^[ \t]/.test(document.lineAt(open.range[0]).text)) bodies.push({ range: body });
  }
  return bodies;
});

/** A shortcode may strip the indent of its opening tag from its body, so the columns in the source mislead. */
export function isInIndentedCall(document: Document, offset: number): boolean {
  return itemAt(indentedBodiesOf(document), offset) !== undefined;
}
