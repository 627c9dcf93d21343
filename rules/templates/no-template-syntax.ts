import { defineRule, itemAt, type Spanned } from '../../src/rule-api.js';
import { excerptOf } from '../shared/excerpt.js';

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow template tags and shortcodes, for pages that must stay plain Markdown' },
    triggers: ['{{', '{%', '{#', '@include', '<<<'],
    messages: {
      template: '"{{tag}}" is template syntax, which a plain Markdown engine shows as it stands. Write plain Markdown.',
    },
  },
  create({ document, report }) {
    const { shortcodes, strayShortcodeTags, shortcodeFaults, escapedShortcodes, templateTags } = document.templates;
    // An end tag goes with the tag that it ends.
    const tags = templateTags.filter(
      ({ terminated, partner, range }) => terminated && !(partner && partner.range[0] < range[0]),
    );
    const found: Spanned[] = [
      ...[...shortcodes.map(({ open }) => open), ...strayShortcodeTags].filter((tag) => !tag.isBroken),
      ...shortcodeFaults.map(({ tagRange }) => ({ range: tagRange })),
      ...escapedShortcodes.map((range) => ({ range })),
      ...tags.filter(({ range }) => !itemAt(document.includes, range[0])),
      ...document.includes,
    ];
    return {
      root() {
        for (const node of found) report({ node, messageId: 'template', data: { tag: excerptOf(node, document) } });
      },
    };
  },
});
