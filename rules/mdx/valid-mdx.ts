import { defineRule } from '../../src/rule-api.js';
import { findBadAngleBrackets } from './valid-mdx/angle-brackets.js';
import { findBadBraces } from './valid-mdx/braces.js';
import { findCodeInElements } from './valid-mdx/code-elements.js';
import { findBadImports } from './valid-mdx/imports.js';
import { findIndentedCode } from './valid-mdx/indented-code.js';
import { findBadListWrappers } from './valid-mdx/list-wrappers.js';
import { findMdxInMarkdown } from './valid-mdx/mdx-in-markdown.js';
import { MESSAGES } from './valid-mdx/messages.js';
import { mdxPageOf } from './valid-mdx/page.js';
import { failureTest, oncePerCause } from './valid-mdx/problem.js';
import { findReactRefusals } from './valid-mdx/react-props.js';
import { findSplitElements } from './valid-mdx/split-elements.js';
import { findStrayParagraphs } from './valid-mdx/stray-paragraphs.js';
import { findBadTags } from './valid-mdx/tag-syntax.js';
import { findUndefinedNames } from './valid-mdx/undefined-names.js';
import { findUnpairedTags } from './valid-mdx/unpaired-tags.js';

const CHECKS = [
  findBadImports,
  findBadAngleBrackets,
  findBadBraces,
  findBadTags,
  findUnpairedTags,
  findSplitElements,
  findUndefinedNames,
  findReactRefusals,
  findBadListWrappers,
];

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require MDX that compiles and renders as written', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    messages: MESSAGES,
  },
  create({ document, targets, site, filename, report }) {
    return {
      root() {
        const { mdx } = document.dialect;
        // Such as an archived copy of a site's pages, which may never be built.
        if (site.publisher.kind === 'unknown' && !/\.mdx$/i.test(filename)) return;
        if (!mdx && targets.some((target) => target.hasMdxPages)) findMdxInMarkdown(document).forEach(report);
        if (!mdx || mdx.legacy) return;
        const page = mdxPageOf(document, mdx);
        const faults = CHECKS.flatMap((check) => [...check(page)]);
        const fails = failureTest(faults);
        const code = [...findCodeInElements(page, fails), ...findIndentedCode(page, fails)];
        oncePerCause([...code, ...faults, ...findStrayParagraphs(page)]).forEach(report);
      },
    };
  },
});
