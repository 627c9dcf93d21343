import type { Rule } from '../src/rule-api.js';
import { COMMENT_RULES } from './comments/index.js';
import { HTML_RULES } from './html/index.js';
import noIndentedHtmlBlockTags from './html/no-indented-html-block-tags.js';
import requireBlankLineAroundHtmlBlock from './html/require-blank-line-around-html-block.js';
import { LINK_RULES } from './links/index.js';
import { SHORTCODE_RULES } from './shortcodes/index.js';
import { SYNTAX_RULES } from './syntax/index.js';
import { TEMPLATE_RULES } from './templates/index.js';

/** Every rule but the style rules, which load only when one is on. */
export const BUILT_IN_RULES: Readonly<Record<string, Rule>> = {
  'require-blank-line-around-html-block': requireBlankLineAroundHtmlBlock,
  'no-indented-html-block-tags': noIndentedHtmlBlockTags,
  ...HTML_RULES,
  ...SYNTAX_RULES,
  ...COMMENT_RULES,
  ...SHORTCODE_RULES,
  ...TEMPLATE_RULES,
  ...LINK_RULES,
};
