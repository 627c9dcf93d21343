import type { Document, Fix, Line } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { codeBlocksOf, codeOf, languageOf, type CodeBlock } from '../shared/code-blocks.js';
import { isCommentText, isVerbatimHtml } from '../shared/lines.js';
import { flag, integer, texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { wrappersAt } from '../shared/wrappers.js';
import { tabRunsOf } from './no-hard-tabs/tab-runs.js';

const TABS_ARE_SYNTAX = /^(?:(?:gnu)?make(?:file)?|mk|mak|tsv|diff|patch)$/i;
const MAKE_RECIPE = /^[ >]*[\w.%$()/-]+ ?:.*(?:\r\n?|\n)[ >]*\t/m;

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
  check(context, { code_blocks, ignore_code_languages, spaces_per_tab }) {
    const { document, report } = context;
    const ignored = new Set(ignore_code_languages.map((language) => language.toLowerCase()));
    const isExempt = (code: CodeBlock): boolean => {
      const language = languageOf(context, code).toLowerCase();
      return code.fence && ignored.size > 0 ? language === '' || ignored.has(language) : !code_blocks;
    };

    const needingTabs = new Set([...codeBlocksOf(document).values()].filter((code) => needsTabs(context, code)));
    for (const line of document.lines) {
      if (!line.text.includes('\t')) continue;
      const code = codeOf(document, line);
      if (code && isExempt(code)) continue;
      for (const { range, edit } of tabRunsOf(document, line, spaces_per_tab)) {
        if (isCommentText(document, range[0]) || (!code_blocks && isInCodeSpan(document, line, range[0]))) continue;
        const fix = (): Fix => edit;
        // A component may read its children as data, and its tags keep the tabs that the Markdown lines up with.
        const isInJsx = wrappersAt(context, range[0]).some(({ kind }) => kind === 'jsx');
        const isContent = isInJsx || (code ? needingTabs.has(code) : isVerbatimHtml(document, range[0]));
        report({ range, messageId: 'tab', ...(isContent ? { suggest: [{ messageId: 'replace', fix }] } : { fix }) });
      }
    }
  },
});

function needsTabs(page: Page, code: CodeBlock): boolean {
  const language = languageOf(page, code);
  if (language !== '') return TABS_ARE_SYNTAX.test(language);
  return MAKE_RECIPE.test(page.document.getText([code.block.first.start, code.block.last.end]));
}

function isInCodeSpan(document: Document, line: Line, offset: number): boolean {
  return !line.isCode && line.kind !== 'html' && document.inlineTokenAt(offset, 'codeText') !== undefined;
}
