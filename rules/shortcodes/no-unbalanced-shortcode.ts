import { defineRule, type Document, type Range, type SuggestionDescriptor } from '../../src/rule-api.js';
import { CLOSER, SHORTCODE_OPENERS, canFailBuild, escapeTag, sampleTest } from './calls.js';
import { findImbalances, type Imbalance } from './imbalances.js';

const FAILS = 'Hugo stops the build here:';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require shortcodes to be closed as their templates need', recommended: 'error' },
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
    messages: {
      stray: `${FAILS} no call of "{{name}}" is open. Remove this closing tag, or add its opening tag.`,
      unclosed: `${FAILS} "{{name}}" takes a body, so it needs a closing tag or must close itself.`,
      closed: `${FAILS} "{{name}}" takes no body, so it must not have a closing tag.`,
      selfClosed: `${FAILS} "{{name}}" takes no body, so it must not close itself. Remove the slash.`,
      missingSlash: `${FAILS} this opens a second "{{name}}" while that of line {{line}} is open. A closing tag needs a slash.`,
      otherName:
        'This closing tag names "{{name}}", but the call left open on line {{line}} is "{{opened}}". Make them agree.',
      crossed:
        'The call around this "{{name}}" is closed first, so the text up to here lands in the wrong body. Swap the closing tags.',
      remove: 'Remove the closing tag.',
      removeSlash: 'Remove the slash.',
      closeHere: 'Close "{{opened}}" with this tag.',
      closeBelow: 'Add a closing tag at the end of the paragraph.',
      selfClose: 'Let the tag close itself.',
      escape: 'Escape the tag, so that Hugo prints it.',
    },
  },
  create(context) {
    const { document, site, report, isRuleOn } = context;
    if (!canFailBuild(context)) return {};
    const isSample = sampleTest(context);
    const isReportedUnknown = (name: string): boolean =>
      isRuleOn('no-unknown-shortcode') && !site.shortcode(name) && site.shortcodeNames() !== undefined;
    return {
      root() {
        for (const imbalance of findImbalances(document, site)) {
          const { kind, tag, call } = imbalance;
          if (call && (isSample(call) || (kind === 'otherName' && isReportedUnknown(call.name)))) continue;
          const data = { name: tag.name, opened: call?.name ?? '', line: call?.position.start.line ?? 0 };
          const suggest = suggestionsFor(imbalance, document).map((suggestion) => ({ ...suggestion, data }));
          report({ node: tag, messageId: kind, data, suggest });
        }
      },
    };
  },
});

type Suggestion = SuggestionDescriptor<'remove' | 'removeSlash' | 'closeHere' | 'closeBelow' | 'selfClose' | 'escape'>;

function suggestionsFor({ kind, tag, call }: Imbalance, document: Document): Suggestion[] {
  const [start, end] = tag.range;
  const source = document.getText(tag);
  const closingTag = `{{${tag.form} /${call?.name ?? ''} ${CLOSER[tag.form]}`;
  const replace = (
    messageId: 'remove' | 'removeSlash' | 'closeHere' | 'closeBelow' | 'selfClose',
    range: Range,
    text: string,
  ) => ({ messageId, fix: (fixer) => fixer.replaceTextRange(range, text) }) satisfies Suggestion;
  if (kind !== 'closed' && document.isInCode(start)) return [{ messageId: 'escape', fix: escapeTag(tag.range) }];
  switch (kind) {
    case 'stray':
    case 'closed':
      return [replace('remove', withOwnLine(tag.range, document), '')];
    case 'selfClosed': {
      const slash = start + source.lastIndexOf('/');
      return [replace('removeSlash', [slash, end - 3], '')];
    }
    case 'missingSlash':
    case 'otherName':
      return [replace('closeHere', tag.range, closingTag)];
    case 'unclosed': {
      const selfClose = replace('selfClose', [end - 3, end - 3], /\s/.test(source.at(-4) ?? '') ? '/' : ' /');
      const { block } = document.lineAt(start);
      if (block?.kind !== 'paragraph' || block.last.end <= end || document.isMasked([end, end + 1])) return [selfClose];
      const { last } = block;
      const lead = last.start < end ? '' : document.lineEnding + last.prefix;
      return [replace('closeBelow', [last.end, last.end], lead + closingTag), selfClose];
    }
    case 'crossed':
      return [];
  }
}

function withOwnLine(range: Range, document: Document): Range {
  const line = document.lineAt(range[0]);
  const isAlone = line.end - line.start < 500 && line.text.trim() === document.getText(range);
  return isAlone ? [line.start, line.next?.start ?? line.end] : range;
}
