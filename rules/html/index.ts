import type { Rule } from '../../src/rule-api.js';
import htmlBlockTagOnOwnLine from './html-block-tag-on-own-line.js';
import lowercaseHtmlTags from './lowercase-html-tags.js';
import noBlankLineInHtmlBlock from './no-blank-line-in-html-block.js';
import noBlockInParagraph from './no-block-in-paragraph.js';
import noMarkdownInHtmlBlock from './no-markdown-in-html-block.js';
import noOmittedHtml from './no-omitted-html.js';
import noUnbalancedHtml from './no-unbalanced-html.js';
import noUnknownHtmlTag from './no-unknown-html-tag.js';

export const HTML_RULES: Readonly<Record<string, Rule>> = {
  'html-block-tag-on-own-line': htmlBlockTagOnOwnLine,
  'lowercase-html-tags': lowercaseHtmlTags,
  'no-blank-line-in-html-block': noBlankLineInHtmlBlock,
  'no-block-in-paragraph': noBlockInParagraph,
  'no-markdown-in-html-block': noMarkdownInHtmlBlock,
  'no-omitted-html': noOmittedHtml,
  'no-unbalanced-html': noUnbalancedHtml,
  'no-unknown-html-tag': noUnknownHtmlTag,
};
