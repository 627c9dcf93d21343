// Faults in the two fence lines themselves.

import type { ReportDescriptor } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { columnsOf } from '../../shared/spaces.js';
import { enginesWhere } from '../shared/engines.js';
import type { Fence, FenceLine } from '../../shared/fences.js';
import type { MessageId } from './messages.js';

type Problem = ReportDescriptor<MessageId>;

/** What other engines take after the language. Any other word, such as `mdoc`, may be for a tool that removes it. */
const FOREIGN_INFO = /^\S+[ \t]+(?:[\w-]+=|[{[]|script$|session$|showLineNumbers\b|linenums\b|linenos\b)/;

export function closedBySample({ opener, block }: Fence, closer: FenceLine): Problem {
  const longer = opener.marks + opener.marks.charAt(0);
  return {
    range: textRangeOf(opener.line),
    extent: [opener.range[0], closer.range[1]],
    messageId: 'nested',
    data: { line: block.last.number },
    suggest: [{ messageId: 'lengthen', fix: (fixer) => [opener, closer].map((end) => fixer.replaceText(end, longer)) }],
  };
}

export function wordsAfterLanguage(page: Page, { info, range, line }: FenceLine): Problem | undefined {
  const engines =
    FOREIGN_INFO.test(info) && !page.document.isMasked(line)
      ? enginesWhere(page, ({ fences }) => fences?.oneWordInfo === true)
      : '';
  if (engines === '') return undefined;
  const language = /^[\w+#-]*(?=[ \t{])/.exec(info)?.[0] ?? '';
  return {
    range: textRangeOf(line),
    messageId: 'info',
    data: { engines },
    suggest: [{ messageId: 'removeInfo', fix: (fixer) => fixer.replaceTextRange([range[1], line.end], language) }],
  };
}

export function inexactCloser(page: Page, opener: FenceLine, closer: FenceLine): Problem | undefined {
  const marginOf = ({ line, range }: FenceLine): string => page.document.text.slice(line.start, range[0]);
  const margin = marginOf(opener);
  const isExact = opener.marks === closer.marks && columnsOf(margin) === columnsOf(marginOf(closer));
  const engines = isExact || /[^\s>]/.test(margin) ? '' : enginesWhere(page, ({ fences }) => fences?.closer === 'same');
  if (engines === '') return undefined;
  return {
    node: closer,
    messageId: 'inexact',
    data: { engines },
    fix: (fixer) => fixer.replaceTextRange([closer.line.start, closer.range[1]], margin + opener.marks),
  };
}

export function backtickInInfo(page: Page, opener: FenceLine, closer: FenceLine): Problem | undefined {
  const engines = enginesWhere(page, ({ fences }) => fences?.unclosed === 'code');
  if (engines === '') return undefined;
  const tildes = '~'.repeat(opener.marks.length);
  return {
    range: textRangeOf(opener.line),
    messageId: 'backtickInInfo',
    data: { engines },
    suggest: [
      { messageId: 'useTildes', fix: (fixer) => [opener, closer].map((end) => fixer.replaceText(end, tildes)) },
    ],
  };
}
