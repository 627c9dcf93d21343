import type { TraitTable } from './names.js';

/** How an engine treats raw HTML. */
export interface HtmlTraits {
  /** Where a raw block ends: at a blank line, as in CommonMark, or at its element's closing tag. */
  readonly htmlBlockEnd: 'blank-line' | 'closing-tag';
  /** What makes the engine read Markdown inside a block element. */
  readonly markdownInHtml: 'blank-line' | 'attribute' | 'always' | 'never';
  /** When a line indented by four inside a block element turns into a code block. */
  readonly indentedHtmlIsCode: 'after-blank-line' | 'always' | 'never';
}

const COMMONMARK: HtmlTraits = {
  htmlBlockEnd: 'blank-line',
  markdownInHtml: 'blank-line',
  indentedHtmlIsCode: 'after-blank-line',
};

export const HTML_TRAITS: TraitTable<HtmlTraits> = {
  github: COMMONMARK,
  commonmark: COMMONMARK,
  hugo: COMMONMARK,
  jekyll: { htmlBlockEnd: 'closing-tag', markdownInHtml: 'attribute', indentedHtmlIsCode: 'never' },
  mkdocs: { htmlBlockEnd: 'closing-tag', markdownInHtml: 'attribute', indentedHtmlIsCode: 'never' },
  eleventy: { ...COMMONMARK, indentedHtmlIsCode: 'never' },
  pandoc: { htmlBlockEnd: 'closing-tag', markdownInHtml: 'always', indentedHtmlIsCode: 'always' },
  classic: { htmlBlockEnd: 'closing-tag', markdownInHtml: 'never', indentedHtmlIsCode: 'never' },
};
