import type { Rule } from '../src/rule-api.js';
import { COMMENT_RULES } from './comments/index.js';
import { HTML_RULES } from './html/index.js';
import noIndentedHtmlBlockTags from './html/no-indented-html-block-tags.js';
import requireBlankLineAroundHtmlBlock from './html/require-blank-line-around-html-block.js';
import { LINK_RULES } from './links/index.js';
import { MDX_RULES } from './mdx/index.js';
import { SHORTCODE_RULES } from './shortcodes/index.js';
import { SYNTAX_RULES } from './syntax/index.js';
import { TEMPLATE_RULES } from './templates/index.js';

type Rules = Readonly<Record<string, Rule>>;

/** Under the headings of `--list-rules`. */
export const RULE_GROUPS: Readonly<Record<string, Rules>> = {
  HTML: {
    'require-blank-line-around-html-block': requireBlankLineAroundHtmlBlock,
    'no-indented-html-block-tags': noIndentedHtmlBlockTags,
    ...HTML_RULES,
  },
  Syntax: SYNTAX_RULES,
  Comments: COMMENT_RULES,
  Shortcodes: SHORTCODE_RULES,
  Templates: TEMPLATE_RULES,
  MDX: MDX_RULES,
  Links: LINK_RULES,
};

/** Every rule but the style rules, which load only when one is on. */
export const BUILT_IN_RULES: Rules = Object.fromEntries(Object.values(RULE_GROUPS).flatMap(Object.entries<Rule>));
