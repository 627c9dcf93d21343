import { defineRule, overlaps, type Range, type ReportDescriptor } from '../../src/rule-api.js';
import type { Page } from '../shared/page.js';
import { IMAGE_FILE } from './no-malformed-link/addresses.js';
import { wrongBrackets } from './no-malformed-link/brackets.js';
import { checkDefinitions } from './no-malformed-link/definitions.js';
import { MESSAGES, type MessageId } from './no-malformed-link/messages.js';
import { brokenParentheses } from './no-malformed-link/parentheses.js';
import { SUSPECTS } from './no-malformed-link/suspects.js';
import { enginesWhere } from './shared/engines.js';
import { passagesWith, type Passage } from './shared/passages.js';
import { unwrapped } from './shared/wrapped-markdown.js';

type Problem = ReportDescriptor<MessageId> & { range: Range };

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow links and images that show as text', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['[', ']', '】', '］'],
    yieldsTo: ['no-markdown-in-html-block', 'no-broken-table', 'no-broken-code'],
    messages: MESSAGES,
  },
  create(given) {
    const context = unwrapped(given);
    const { document, report } = context;
    return {
      root() {
        for (const passage of passagesWith(document, SUSPECTS)) {
          const found = [
            ...wrongBrackets(passage, given),
            ...brokenParentheses(passage, context),
            ...spacedReferences(passage, context),
            ...wideImageMarks(passage),
          ];
          let last: Range | undefined;
          for (const problem of found.sort((a, b) => a.range[0] - b.range[0])) {
            if (last && overlaps(last, problem.range)) continue;
            report(problem);
            last = problem.range;
          }
        }
        checkDefinitions(context);
      },
    };
  },
});

/** `[the guide] [1]` is one link on the engines that are older than CommonMark. */
function* spacedReferences(passage: Passage, page: Page): Generator<Problem> {
  const { document } = passage;
  for (const { index, 0: all, 1: text = '', 2: label = '' } of passage.text.matchAll(
    /(?<![\w\]])\[([^[\]]{2,200})\] \[([a-z\d][\w-]{0,99})\](?![([])/g,
  )) {
    const isTag = passage.text.slice(Math.max(0, index - 2), index).trim() === '' && !/\s/.test(text);
    if (isTag || !document.defines(label) || !passage.shows(index)) continue;
    const engines = enginesWhere(page, (target) => !target.spacedReferences);
    if (engines === '') return;
    const space = passage.rangeOf(index + text.length + 2, index + text.length + 3);
    yield {
      range: passage.rangeOf(index, index + all.length),
      messageId: 'spacedReference',
      data: { engines },
      suggest: [{ messageId: 'mend', fix: (fixer) => fixer.removeRange(space) }],
    };
  }
}

/** `！[map](map.png)` is a link to the image. After a word, the mark may end a sentence. */
function* wideImageMarks(passage: Passage): Generator<Problem> {
  for (const { index, 0: all, 1: address = '' } of passage.source.matchAll(
    /(?<![^\s[])！\[[^[\]]{0,300}\]\(([^\s()]{1,1000})\)/g,
  )) {
    if (!IMAGE_FILE.test(address) || !passage.shows(index)) continue;
    const mark = passage.rangeOf(index, index + 1);
    yield {
      range: passage.rangeOf(index, index + all.length),
      messageId: 'wideImage',
      fix: (fixer) => fixer.replaceTextRange(mark, '!'),
    };
  }
}
