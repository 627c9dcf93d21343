import { defineRule, itemAt } from '../../src/rule-api.js';
import { outermostBodies } from '../shared/bodies.js';
import { checkStart } from './no-indented-html-block-tags/block-start.js';
import { checkChildren } from './no-indented-html-block-tags/children.js';
import { checkCode } from './no-indented-html-block-tags/tags-in-code.js';
import { outsideComponents } from './shared/components.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow indented HTML tags, which can turn into code', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
    yieldsTo: [{ rule: 'no-blank-line-in-html-block', messageIds: ['code', 'codeElsewhere', 'sample'] }],
    schema: [
      {
        type: 'object',
        properties: {
          ignoreCodeBlocks: {
            type: 'boolean',
            description: 'Do not report indented code that starts with a block tag.',
          },
          nested: { type: 'boolean', description: 'Also report indented children that have no blank line above them.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ ignoreCodeBlocks: false }] as [{ ignoreCodeBlocks: boolean; nested?: boolean }],
    messages: {
      indented:
        'This `<{{name}}>` is indented, which is not portable: Markdown.pl wraps it in <p>, and four columns make it code. Remove the indent.',
      code: 'These tags show as a code block on {{engines}} because they are indented. Remove the indent.',
      codeElsewhere:
        'These indented tags are not portable: after a blank line, CommonMark engines show them as code. Remove the indent.',
      nested: 'These tags are indented, which is not portable: pandoc can show them as code. Remove the indent.',
      sample:
        'This indented `<{{name}}>` shows as a code block. If it is HTML, remove the indent; if it is a sample, fence it.',
      dedent: 'Remove the indent, so that it renders as HTML.',
      fence: 'Put it in a fenced code block.',
    },
  },
  create(wholePage) {
    const { document, options } = wholePage;
    if (document.dialect.mdx) return {};
    const context = outsideComponents(wholePage);
    const [{ ignoreCodeBlocks, nested }] = options;
    const bodies = outermostBodies(document);

    return {
      root() {
        for (const block of document.blocks) {
          if (block.kind === 'html') checkChildren(block, nested, context);
          // How deep a body is indented is up to the template or extension that reads it.
          if (block.first.indent === 0 || itemAt(bodies, block.first.textStart)) continue;
          if (block.kind === 'html') checkStart(block, context);
          else if (block.kind === 'indentedCode') checkCode(block, ignoreCodeBlocks, context);
        }
      },
    };
  },
});
