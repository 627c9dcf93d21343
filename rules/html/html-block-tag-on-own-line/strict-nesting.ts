import { VERBATIM_TAG_NAMES, describeTargets } from '../../../src/rule-api.js';
import type { Document, FixFunction, HtmlElement, HtmlTag, Line } from '../../../src/rule-api.js';
import type { Check } from '../../shared/page.js';
import { isInTightList } from '../../shared/tight-list.js';
import { isBlockElement, showWritten } from '../../shared/elements.js';
import { Layout } from '../shared/layout.js';
import { isKnownName } from '../../shared/element-names.js';
import { leadingTag, tagDirectlyBefore } from '../../shared/tags-on-lines.js';

/**
 * Vue rejects an element that overlaps one which Markdown makes, as in `<div><p>text</div></p>`. Tells whether this one
 * does.
 */
export function checkNesting(element: HtmlElement, { document, targets, report }: Check<'rejected'>): boolean {
  const { name, open, close } = element;
  const engines = targets.filter((target) => target.vue);
  if (engines.length === 0 || !close || VERBATIM_TAG_NAMES.has(name)) return false;
  const [first, last] = [document.lineAt(open.range[0]), document.lineAt(close.range[0])];
  if (first.block === last.block || first.isCode || last.isCode) return false;
  const reportAt = (tag: HtmlTag, block: string, advice: string, fix?: FixFunction): true => {
    const data = { tag: showWritten(tag, document), block, advice, engines: describeTargets(engines) };
    report({ node: tag, messageId: 'rejected', data, fix });
    return true;
  };

  if (isWrapped(open, first, document)) return reportAt(open, nameOfBlock(first), 'Put it on a line of its own.');
  if (isWrapped(close, last, document) || (close.inline && first.container !== last.container)) {
    // Once the first of several closing tags has moved, the others have too.
    const before = tagDirectlyBefore(close, document);
    if (before?.closing && before.element?.open.inline === false && isBlockElement(before)) return true;
    return reportAt(close, nameOfBlock(last), 'Put it on a line of its own.', moveBelowText(close, first, document));
  }
  if (first.container === last.container) return false;
  const inner = (last.container?.start ?? -1) > open.range[0] ? close : open;
  return reportAt(inner, 'list or quote', 'Indent the two alike.');
}

const nameOfBlock = ({ kind }: Line): string => (kind === 'colonFence' ? 'title' : kind);

/** No `<p>` goes around a tight list item or a line that a component starts, and one `</p>` is as good as another. */
function isWrapped({ inline, name }: HtmlTag, line: Line, document: Document): boolean {
  if (!inline || line.kind !== 'paragraph') return inline;
  const leader = leadingTag(line.block?.first ?? line, document);
  const startsWithComponent = leader !== undefined && (leader.component === true || !isKnownName(leader.name));
  return name !== 'p' && !startsWithComponent && !isInTightList(line, document);
}

/** Undefined when text follows the tag, which would then be raw. */
function moveBelowText(close: HtmlTag, opening: Line, document: Document): FixFunction | undefined {
  const [start, end] = close.range;
  const line = document.lineAt(start);
  const layout = new Layout(opening.textStart, document);
  const isLast = /^(?:\s*<\/[\w-]+>)*\s*$/.test(document.getText([end, line.block?.last.end ?? line.end]));
  if (!isLast || !layout.margin.holds(line)) return undefined;
  return () => layout.startLine(start).separate(start).edits();
}
