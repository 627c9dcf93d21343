import type { Document, FixFunction, Token } from '../../../src/rule-api.js';
import { takesAutolinks } from '../shared/autolinks.js';
import { flag } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { definitionToken, definitionsByLabel } from '../../shared/definitions.js';
import { addressOf, fitsAutolink, labelOf, styleOf, textOf, titleOf } from '../../shared/link-tokens.js';
import { ancestorOf, childOf, findTokens } from '../../shared/inline-tokens.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD054'],
    tags: ['images', 'links'],
    docs: { description: 'Disallow the chosen ways of writing links and images' },
    fixable: true,
    messages: {
      style: 'The "{{style}}" style of link is turned off. Write this in another style.',
      urlInline: 'The text of this link is its address. Write it once, between < and >.',
    },
  },
  options: {
    autolink: flag(true),
    inline: flag(true),
    full: flag(true),
    collapsed: flag(true),
    shortcut: flag(true),
    url_inline: flag(true),
  },
  check(context, allowed) {
    const { document, report } = context;
    if (Object.values(allowed).every(Boolean)) return;
    const definitions = definitionsByLabel(document);
    for (const node of findTokens(document, { pattern: /\]|<[^\s<>]+>/g }, 'link', 'image', 'autolink')) {
      if (node.type === 'autolink') {
        if (allowed.autolink) continue;
        report({
          node,
          messageId: 'style',
          data: { style: 'autolink' },
          fix: allowed.inline ? spellOut(document, node) : undefined,
        });
        continue;
      }
      const style = styleOf(node);
      const source =
        style === 'inline' ? node : definitionToken(document, definitions.get(labelOf(document, node) ?? ''));
      if (!source || !addressOf(source)) continue;
      const shorten = allowed.autolink && takesAutolinks(context) ? toAutolink(document, node, source) : undefined;
      if (!allowed[style]) {
        const prefersAutolink = !allowed.inline || (shorten && !allowed.url_inline);
        report({
          node,
          messageId: 'style',
          data: { style },
          fix: prefersAutolink ? shorten : toInline(document, node, source),
        });
      } else if (style === 'inline' && !allowed.url_inline && shorten) {
        report({ node, messageId: 'urlInline', fix: shorten });
      }
    }
  },
});

/** `<https://a.b>` becomes `[https://a.b](https://a.b)`. */
function spellOut(document: Document, autolink: Token): FixFunction | undefined {
  const text = document.getText(autolink).slice(1, -1);
  if (
    /[\\`]|&#?\w+;/.test(text) ||
    ancestorOf(autolink, 'link') ||
    /[!\]]/.test(document.text.charAt(autolink.range[0] - 1))
  )
    return undefined;
  const address = (childOf(autolink, 'autolinkEmail') ? 'mailto:' : '') + text.replace(/[()]/g, '\\$&');
  return (fixer) => fixer.replaceText(autolink, `[${text.replace(/[[\]*~$]|\b_|_\b/g, '\\$&')}](${address})`);
}

/** Only a link whose text is its address, and which has no title, loses nothing as an autolink. */
function toAutolink(document: Document, link: Token, source: Token): FixFunction | undefined {
  const [text, address] = [textOf(link), addressOf(source)].map((token) => token && document.getText(token));
  if (link.type !== 'link' || titleOf(source) || address === undefined || text !== address) return undefined;
  return fitsAutolink(address) && !/\\|&#?\w+;/.test(address)
    ? (fixer) => fixer.replaceText(link, `<${address}>`)
    : undefined;
}

/** Copies the address and the title from the definition, as they are written there. */
function toInline(document: Document, link: Token, definition: Token): FixFunction | undefined {
  const parts = [childOf(definition, 'definitionDestination'), titleOf(definition)];
  const resource = parts.flatMap((part) => (part ? document.getText(part) : [])).join(' ');
  const breaksRow = resource.includes('|') && document.lineAt(link.range[0]).kind === 'table';
  if (breaksRow || /[\r\n]/.test(resource) || document.isMasked(definition)) return undefined;
  const afterText = childOf(link, 'label')?.range[1] ?? link.range[1];
  return (fixer) => fixer.replaceTextRange([afterText, link.range[1]], `(${resource})`);
}
