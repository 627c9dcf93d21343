import { describeTargets, type Line, type Range, type Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { maskedContent } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { targetsWhere } from '../shared/engines.js';
import { targetsLacking } from '../shared/optional-syntax.js';
import { isShownAsProse } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

const ID_AT_END = /(\{:? ?#([^\s{}]+) ?\})(\s*)$/;
const ID_IN_LINK = / ?(\{#([^\s{}]+)\})\]\(([^()\s]*)\)/g;

/** `## Title{#id}`, `## Title { #id }` and the like, on an engine that has IDs but not in that form. */
export function checkId(page: Page, line: Line): Finding | undefined {
  const content = maskedContent(page.document, line);
  // An engine that takes any form shows the braces only with an odd space after them.
  const isTaken = content.endsWith('}') && page.targets.every(({ headings }) => headings.attributes === 'any');
  const match = !isTaken && content.includes('}') && ID_AT_END.exec(content);
  if (!match || page.document.dialect.mdx || content[match.index - 1] === '\\') return undefined;
  const [, braces = '', id = '', tail = ''] = match;
  const mended = `{#${id}}`;
  const isSpaced = /[ \t]/.test(content.charAt(match.index - 1));
  // Right after a link or emphasis, the braces may be the attributes of that.
  const followsSpan = /[)*_`\]]/.test(content.charAt(match.index - 1));
  const showsIt = ({ headings: { attributes } }: Target): boolean => {
    if (attributes === 'any') return /[^ \t]/.test(tail);
    if (!isSpaced) return !followsSpan;
    return attributes === 'spaced-id' && braces !== mended && !braces.startsWith('{:');
  };
  const targets = targetsWhere(
    page,
    (target) => showsIt(target) && !targetsLacking(page, 'headingId').includes(target),
  );
  const range: Range = [line.textStart + content.slice(0, match.index).trimEnd().length, line.end];
  if (targets.length === 0 || page.document.isMasked(range)) return undefined;
  return {
    range,
    messageId: 'idShown',
    data: { engines: describeTargets(targets), braces, mended },
    fix: (fixer) => fixer.replaceTextRange(range, ` ${mended}`),
  };
}

/** A table of contents that was made from the source of the headings: `[Title {#id}](#id)`. */
export function* checkIdsInLinks({ document }: Page): Generator<Finding> {
  if (!document.masked.includes('}](') || document.dialect.mdx) return;
  for (const { 0: link, 1: braces = '', 2: id, 3: address, index } of document.masked.matchAll(ID_IN_LINK)) {
    const range: Range = [index, index + link.indexOf('}') + 1];
    if (!document.inlineTokenAt(index, 'labelText') || !isShownAsProse(document, range[1] - 1)) continue;
    if (!link.startsWith(' ') || !address?.includes('#')) continue;
    const offer = fixOrSuggest(address.endsWith(`#${id}`), 'remove', (fixer) => fixer.removeRange(range));
    yield { range, messageId: 'idInLink', data: { braces }, ...offer };
  }
}
