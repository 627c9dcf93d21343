import type { Line, Range } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { isInTemplateBody } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

/** A heading that CommonMark accepts and older engines do not: indented, or right below text. */
export function checkPlace(page: Page, line: Line): Finding | undefined {
  const { document } = page;
  const { container, previous } = line;
  const isInItem = container !== undefined && container.type !== 'blockquote';
  const range = textRangeOf(line);

  const needMargin =
    line.indent > 0 &&
    enginesWhere(page, ({ headings, lists }) => headings.needsMargin && (!isInItem || lists.nesting === 'under-text'));
  if (needMargin && !document.elementAt(line.textStart) && !isInTemplateBody(document, line)) {
    // One tab may be both the margin of an item and the indent.
    const margin = isInItem ? line.prefix : '';
    const indent: Range = [isInItem ? line.start : line.contentStart, line.textStart];
    const extent = line.range;
    return {
      range,
      extent,
      messageId: 'indented',
      data: { engines: needMargin },
      fix: (fixer) => fixer.replaceTextRange(indent, margin),
    };
  }

  const touchesText = !isInItem && previous?.kind === 'paragraph' && !/^(?::::|\[.*\]:|<)/.test(previous.content);
  const engines = touchesText && enginesWhere(page, ({ headings }) => !headings.interruptsText);
  if (!engines) return undefined;
  return { range, messageId: 'touchesText', data: { engines }, fix: (fixer) => fixer.insertBlankLineBefore(line) };
}
