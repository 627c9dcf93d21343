import type { Document, Fix, Line, Range } from '../../../src/rule-api.js';
import { codeBlocksOf, codeOf, type CodeBlock } from '../shared/code-blocks.js';
import { isCommentText, isVerbatimHtml } from '../shared/lines.js';
import { flag, integer, texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { replaceTabs } from '../shared/tabs.js';

const TABS_ARE_SYNTAX = /^(?:(?:gnu)?make(?:file)?|mk|mak|tsv|diff|patch)$/i;
const MAKE_RECIPE = /^[ >]*[\w.%$()/-]+ ?:.*[\r\n]+[ >]*\t/m;

export default defineStyleRule({
  meta: {
    aliases: ['MD010'],
    tags: ['whitespace', 'hard_tab'],
    docs: { description: 'Disallow tab characters' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['\t'],
    messages: { tab: 'A tab is as wide as each editor likes. Use spaces.', replace: 'Replace the tab with spaces.' },
  },
  options: { code_blocks: flag(true), ignore_code_languages: texts(), spaces_per_tab: integer(1) },
  check({ document, report }, { code_blocks, ignore_code_languages, spaces_per_tab }) {
    const ignored = new Set(ignore_code_languages.map((language) => language.toLowerCase()));
    const isExempt = ({ fence, language }: CodeBlock): boolean =>
      fence && ignored.size > 0 ? language === '' || ignored.has(language.toLowerCase()) : !code_blocks;

    const needingTabs = new Set([...codeBlocksOf(document).values()].filter((code) => needsTabs(document, code)));
    for (const { index, 0: tabs } of document.text.matchAll(/\t+/g)) {
      const line = document.lineAt(index);
      const code = codeOf(document, line);
      if (
        isCommentText(document, index) ||
        (code ? isExempt(code) : !code_blocks && isInCodeSpan(document, line, index))
      )
        continue;

      const range: Range = [index, index + tabs.length];
      const fix = (): Fix => replaceTabs(document, line, range, spaces_per_tab);
      const isContent = code ? needingTabs.has(code) : isVerbatimHtml(document, index);
      report({ range, messageId: 'tab', ...(isContent ? { suggest: [{ messageId: 'replace', fix }] } : { fix }) });
    }
  },
});

function needsTabs(document: Document, { language, block }: CodeBlock): boolean {
  if (language !== '') return TABS_ARE_SYNTAX.test(language);
  return MAKE_RECIPE.test(document.getText([block.first.start, block.last.end]));
}

function isInCodeSpan(document: Document, line: Line, offset: number): boolean {
  return !line.isCode && line.kind !== 'html' && document.inlineTokenAt(offset, 'codeText') !== undefined;
}
