import { defineStyleRule } from '../shared/style-rule.js';
import { definitionToken, definitionsByLabel, referencesTo } from '../../shared/definitions.js';
import { addressOf, styleOf } from '../../shared/link-tokens.js';
import { findTokens } from '../../shared/inline-tokens.js';

const EMPTY_ADDRESS = /\]\(\s*(?:<#?>|#?[\s)])/g;

export default defineStyleRule({
  meta: {
    aliases: ['MD042'],
    tags: ['links'],
    docs: { description: 'Disallow links that lead nowhere' },
    messages: { empty: 'This link leads nowhere. Give it an address.' },
  },
  check({ document, targets, report }) {
    const hasDrafts = targets.some((target) => target.isTableOfContents);
    for (const node of findTokens(document, { pattern: EMPTY_ADDRESS }, 'link')) {
      if (styleOf(node) !== 'inline') continue;
      const address = addressOf(node);
      if (address ? document.getText(address) === '#' : !hasDrafts && !document.isMasked(node))
        report({ node, messageId: 'empty' });
    }

    if (!/\]:\s*#(?!\S)/.test(document.masked)) return;
    const definitions = definitionsByLabel(document);
    const leadsNowhere = (label: string): boolean => {
      const token = definitionToken(document, definitions.get(label));
      const address = token && addressOf(token);
      return address !== undefined && document.getText(address) === '#';
    };
    for (const { token: node } of referencesTo(document, leadsNowhere)) {
      if (node.type === 'link') report({ node, messageId: 'empty' });
    }
  },
});
