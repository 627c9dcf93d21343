import { itemAt, type Document, type Line, type Range, type RuleContext } from '../../../src/rule-api.js';
import { columnAt, containersFrom, openedOn } from './lines.js';
import { perPage } from '../../shared/per-page.js';

export type Page = Pick<RuleContext, 'document' | 'targets'>;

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

/** Whether a line of a list item stands where an engine that nests by four columns needs it. */
export function isFourSpaceIndent({ document, targets }: Page, line: Line): boolean {
  const nesting = nestingOf(line);
  return nesting > 0 && targets.some((target) => target.fourSpaceNesting) && levelOf(document, line) === nesting;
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
