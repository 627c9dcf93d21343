import { itemAt, type Document, type HtmlTag, type JsxAttribute } from '../../../src/rule-api.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { textOf } from '../../shared/link-tokens.js';
import { findTokens } from '../../shared/inline-tokens.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD045'],
    tags: ['accessibility', 'images'],
    docs: { description: 'Require alternative text for images' },
    messages: {
      markdown: 'A screen reader cannot describe this image. Put a description between the brackets.',
      html: 'A screen reader cannot describe this image. Add an "alt" attribute.',
    },
  },
  check({ document, report, reportInJsx }) {
    for (const node of findTokens(document, { pattern: /!\[\]/g }, 'image')) {
      const attributes = itemAt(document.attributeLists, node.range[1]);
      if (textOf(node) ?? (attributes && /\balt=/.test(document.getText(attributes)))) continue;
      report({ node, messageId: 'markdown' });
    }
    for (const node of /<img/i.test(document.masked) ? document.htmlTags : []) {
      if (node.name === 'img' && !node.closing && lacksDescription(document, node)) report({ node, messageId: 'html' });
    }
    for (const node of document.mdx.tags) {
      if (node.name === 'img' && !node.closing && !node.attributes.some(mayDescribe))
        reportInJsx({ node, messageId: 'html' });
    }
  },
});

/** A spread has no name. */
function mayDescribe({ name, value }: JsxAttribute): boolean {
  return name === undefined || name === 'alt' || (name === 'aria-hidden' && value !== 'false');
}

function lacksDescription(document: Document, { attributes }: HtmlTag): boolean {
  return !attributes.some(
    ({ name, value, range }) =>
      (name === 'alt' && value !== undefined) ||
      /^(?::alt|v-bind(?::alt)?)$/.test(name) ||
      (name === 'aria-hidden' && value?.toLowerCase() === 'true') ||
      // <img {{ attributes }}>
      document.isMasked([range[0], range[0] + 1]),
  );
}
