import type { Document, Fix, Line, Range } from '../../../src/rule-api.js';
import { containersFrom } from '../../shared/lines.js';
import { codeOf } from './code-blocks.js';
import { isVerbatimHtml } from './lines.js';

/** Keeps the first line of a stretch from being read as the start of front matter. */
const LEAD_IN = '#\n';

/** A stretch of the page as a page of its own, after the edits, which are in order and within it. */
export function rescan(document: Document, [start, end]: Range, edits: readonly Fix[]): Document {
  let text = LEAD_IN;
  let done = start;
  for (const edit of edits) {
    text += document.masked.slice(done, edit.range[0]) + edit.text;
    done = edit.range[1];
  }
  return document.reread(text + document.masked.slice(done, end));
}

/** What decides how a line renders, apart from its words: its containers, its block, and the indent of code. */
export function shapeOf(document: Document, line: Line, keepsFenceIndent: boolean): string {
  const containers = containersFrom(line.container).map(({ type, start }) =>
    start < line.start ? type : `new ${type}`,
  );
  const indent = line.blank ? 0 : shownIndent(document, line, keepsFenceIndent);
  // On kramdown, the indent of `{: .wide}` decides which list it belongs to.
  const owner = line.isAttributeList ? containersFrom(line.continued).length : '';
  return [...containers, owner, line.kind, line.block?.first === line, indent].join();
}

function shownIndent(document: Document, line: Line, keepsFenceIndent: boolean): number {
  if (line.kind === 'indentedCode') return line.indent;
  if (line.kind === 'html') return keepsFenceIndent || isVerbatimHtml(document, line.start) ? line.indent : 0;
  if (!codeOf(document, line)) return 0;
  return keepsFenceIndent ? line.indent : Math.max(0, line.indent - (line.block?.first.indent ?? 0));
}
