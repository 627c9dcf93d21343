import { defineRule, type ReportDescriptor } from '../../src/rule-api.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import type { Page } from '../shared/page.js';
import { checkBackticks } from './no-broken-code/backticks.js';
import { backtickInInfo, closedBySample, inexactCloser, wordsAfterLanguage } from './no-broken-code/fence-lines.js';
import { MESSAGES, type MessageId } from './no-broken-code/messages.js';
import { tornFence } from './no-broken-code/torn-fences.js';
import { fenceThatRunsOn, unclosedFence } from './no-broken-code/unclosed-fences.js';
import { fencesOf, type Fence } from '../shared/fences.js';
import { isInRawHtml } from './shared/suspect-lines.js';
import { unwrapped } from './shared/wrapped-markdown.js';

type Problem = ReportDescriptor<MessageId>;

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow backticks that show as text, and fences that end in the wrong place',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    triggers: ['`', '~~~'],
    yieldsTo: ['no-broken-table', 'no-markdown-in-html-block', 'valid-mkdocs-block'],
    messages: MESSAGES,
  },
  create(context) {
    const { document, targets, report } = context;
    return {
      root() {
        checkBackticks(unwrapped(context));
        if (!targets.some(({ fences }) => fences)) return;
        for (const fence of fencesOf(document)) {
          const problem = problemOf(fence, context);
          const [start] = fence.opener.range;
          if (!problem || isInRawHtml(document, start) || start > document.memo(trustedUpTo)) continue;
          if (!isShapedByTemplate(fence, context)) report(problem);
        }
      },
    };
  },
});

function problemOf(fence: Fence, page: Page): Problem | undefined {
  const { opener } = fence;
  switch (fence.state) {
    case 'unclosed':
      return unclosedFence(page, fence);
    case 'runsOn':
      return fenceThatRunsOn(page, fence, fence.next);
    case 'nested':
      return closedBySample(fence, fence.closer);
    case 'refused':
      return backtickInInfo(page, opener, fence.closer);
    case 'torn':
    case 'sound':
      return (
        wordsAfterLanguage(page, opener) ??
        tornFence(page, opener, fence.closer) ??
        inexactCloser(page, opener, fence.closer)
      );
  }
}

/** Each branch of `{% if %}` may have its own fence, and a fence ends with the shortcode body that it is in. */
function isShapedByTemplate({ block, state }: Fence, { document }: Page): boolean {
  if (state === 'sound') return false;
  const source = document.text.slice(block.first.start, block.last.end);
  return (
    /\{%-?\s*(?:els|elif|when|endif|endunless|endcapture|endcomment)|\{\{[<%]\s*\//.test(source) &&
    document.isMasked([block.first.start, block.last.end])
  );
}
