import { BLOCK_TAG_NAMES, describeTargets, linesOf } from '../../../src/rule-api.js';
import type { Block, Document, Line } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Check } from '../../shared/page.js';
import { isVerbatim } from '../../shared/verbatim.js';
import { elementAround, lastCharacterOf, leadingTag, tagBefore } from '../../shared/tags-on-lines.js';
import { CHILD_INDENT, dedentAll, indentToKeep } from './indents.js';

/** Indented children with no blank line above them: all of them with `nested`, or else those that turn into code. */
export function checkChildren(block: Block, nested: boolean | undefined, page: Check<'nested' | 'code'>): void {
  const { document, targets, report } = page;
  const engines = targets.filter((target) => target.indentedHtmlIsCode === 'always');
  if (!(nested ?? engines.length > 0)) return;
  const children = linesOf(block).filter((line) => isIndentedChild(line, document));
  const kept = nested ? indentToKeep(targets) : CHILD_INDENT;
  const faulty = children.find((line) => (nested ? line.indent > kept : startsCodeOnPandoc(line, document)));
  if (!faulty) return;
  const fix = dedentAll(children, (line) => line.indent - kept, document);
  const data = { engines: describeTargets(engines) };
  const portability = engines.length === 0 || !children.some((line) => startsCodeOnPandoc(line, document));
  report({ range: textRangeOf(faulty), messageId: nested ? 'nested' : 'code', data, portability, fix });
}

/** A pretty-printed child: an indented tag inside an element, with no blank line above it. */
function isIndentedChild(line: Line, document: Document): boolean {
  if (line.indent === 0 || line.kind !== 'html' || !leadingTag(line, document)) return false;
  const around = elementAround(line.textStart, document);
  return around !== undefined && !isVerbatim(around);
}

/** pandoc forgives the indent of an element's first child, unless the element is a `div`. Four more columns are code. */
function startsCodeOnPandoc(line: Line, document: Document): boolean {
  const above = line.previous;
  const tagAbove = tagBefore(line.start, document);
  const around = elementAround(line.textStart, document);
  if (!above || !around || !tagAbove || tagAbove.range[1] !== lastCharacterOf(above) + 1) return false;
  if (!BLOCK_TAG_NAMES.has(tagAbove.name)) return false;
  const forgiven = around.name === 'div' ? 0 : (document.lineAt(around.open.range[1]).next?.indent ?? 0);
  return line.indent - forgiven >= 4;
}
