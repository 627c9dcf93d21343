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
  if (container && container.type !== 'blockquote') return undefined;
  const range = textRangeOf(line);

  const needMargin = line.indent > 0 && enginesWhere(page, ({ headings }) => headings.needsMargin);
  if (needMargin && !document.elementAt(line.textStart) && !isInTemplateBody(document, line)) {
    const indent: Range = [line.contentStart, line.textStart];
    const extent = line.range;
    return {
      range,
      extent,
      messageId: 'indented',
      data: { engines: needMargin },
      fix: (fixer) => fixer.removeRange(indent),
    };
  }

  const touchesText = previous?.kind === 'paragraph' && !/^(?::::|\[.*\]:|<)/.test(previous.content);
  const engines = touchesText && enginesWhere(page, ({ headings }) => !headings.interruptsText);
  if (!engines) return undefined;
  return { range, messageId: 'touchesText', data: { engines }, fix: (fixer) => fixer.insertBlankLineBefore(line) };
}
