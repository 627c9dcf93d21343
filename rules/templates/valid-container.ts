import { defineRule } from '../../src/rule-api.js';
import { checkClosingLines } from './valid-container/closing-lines.js';
import { MESSAGES } from './valid-container/messages.js';
import { checkOpeningLine } from './valid-container/opening-line.js';
import { checkDirective } from './valid-container/text-directives.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require ::: blocks that get their box and end where they should', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['::', /:[a-z][\w-]*[[{]/i],
    messages: MESSAGES,
  },
  create({ document, report }) {
    const { containers, mdx } = document.dialect;
    // The hosts of MDX 1 have a parser of their own for these blocks.
    if (!containers || mdx?.legacy) return {};
    return {
      root() {
        const findings = [
          ...document.colonBlocks.map((block) => checkOpeningLine(block, containers, document)),
          ...checkClosingLines(containers, document),
          ...(containers.dropsTextDirectives ? document.directives : []).map((each) =>
            checkDirective(each, containers, document),
          ),
        ];
        for (const finding of findings) if (finding) report(finding);
      },
    };
  },
});
