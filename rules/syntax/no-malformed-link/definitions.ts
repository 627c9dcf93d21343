import { itemAt, type Document, type Line, type Range } from '../../../src/rule-api.js';
import { startsDefinition } from '../../shared/definitions.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { maskedContent, textRangeOf } from '../../shared/lines.js';
import { BRACKETED, normalizeLabel } from '../../shared/link-tokens.js';
import type { Check } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { showsAsText } from '../shared/passages.js';
import { markedLinesOf } from '../shared/marked-lines.js';
import { isReplaced } from '../shared/suspect-lines.js';
import { addressKindOf } from './addresses.js';
import type { MessageId } from './messages.js';
import { spaceSuggestions } from './parentheses.js';

const DEFINITION = /^\[([^[\]^][^[\]]*)\]( ?[:：][ \t]*)(\S+)(.*?)(?:[ \t]+(?:"[^"]*"|'[^']*'|\([^()]*\)))?[ \t]*$/;

/** Lines that were meant as link definitions, going by their address and by a use of their label, and show as text. */
export function checkDefinitions(check: Check<MessageId>): void {
  const { document, report } = check;
  let lastShown = -1;
  for (const line of markedLinesOf(document).bracket) {
    if (line.kind !== 'paragraph') continue;
    const [, label, colon = '', word = '', rest = ''] = DEFINITION.exec(maskedContent(document, line)) ?? [];
    if (label === undefined) continue;
    const isAmongDefinitions = /^\[[^[\]]+\]:/.test(line.block?.first.content ?? '');
    if (isAmongDefinitions && colon.startsWith(':') && rest === '') continue;
    if (startsDefinition(document, line.textStart)) continue;
    // The definitions below a broken one are a part of its paragraph, and work again once it is mended.
    const followsShown = lastShown === line.number - 1;
    const colonStart = line.textStart + label.length + 2;
    const start = colonStart + colon.length;
    const address: Range = [start, start + word.length + rest.length];
    const isUsed = document.memo(usedLabels).has(normalizeLabel(label));
    if (followsShown) lastShown = line.number;
    if (!isUsed || !addressKindOf(document, [start, start + word.length]) || !showsAsText(document, line.textStart))
      continue;
    const range = textRangeOf(line);
    if (!colon.startsWith(':')) {
      const fix = fixOrSuggest(rest === '', 'mend', (fixer) => fixer.replaceTextRange([colonStart, start], ': '));
      report({ range, messageId: 'definition', ...fix });
    } else if (rest !== '') {
      const engines = enginesWhere(check, (target) => !target.spacesInDefinitions);
      if (engines === '') continue;
      report({
        range,
        messageId: 'spaceInDefinition',
        data: { engines },
        suggest: spaceSuggestions(document, address),
      });
    } else {
      const engines = enginesWhere(check, (target) => !target.definitionsInterruptText);
      const { previous } = line;
      if (
        engines === '' ||
        followsShown ||
        !previous ||
        previous.isAttributeList ||
        printsUnknownText(document, previous) ||
        /^\*?\[.*\]:/.test(previous.content)
      )
        continue;
      const isLast = line.block?.last === line || /^\[.*\]:/.test(line.next?.content ?? '');
      const fix = fixOrSuggest(isLast && (!line.container || line.lazy), 'separate', (fixer) =>
        fixer.insertBlankLineBefore(line),
      );
      report({ range, messageId: 'touchesText', data: { engines }, ...fix });
    }
    lastShown = line.number;
  }
}

/** An include may end with a blank line or a definition, and other statements leave a blank line. */
function printsUnknownText(document: Document, line: Line): boolean {
  const isShortcode = itemAt(document.shortcodes, line.textStart)?.form === '<';
  return isReplaced(document, line) && !isShortcode;
}

/** A label that only ever leads a line such as `[mirror] : https://…` is a caption, which a definition would hide. */
function usedLabels(document: Document): Set<string> {
  const { masked } = document;
  const uses = [...masked.matchAll(BRACKETED)].filter(({ index, 0: all }) => {
    const after = masked.slice(index + all.length, index + all.length + 2);
    return !after.startsWith('(') && !(/^ ?[:：]/.test(after) && document.lineAt(index).textStart === index);
  });
  return new Set(uses.map(([, text = '']) => normalizeLabel(text)));
}
