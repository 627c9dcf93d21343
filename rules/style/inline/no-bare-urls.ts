import { itemsIn, type Document, type Token } from '../../../src/rule-api.js';
import { takesAutolinks } from '../shared/autolinks.js';
import { wrappersAt } from '../shared/wrappers.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { SNIPPET_MARK } from '../../shared/included-files.js';
import { fitsAutolink, inlineLinkTo } from '../../shared/link-tokens.js';
import { childOf, suspectRuns, type Search } from '../../shared/inline-tokens.js';

/** The usual homes of an address, which are passed over without a parse: a link, an autolink and a definition. */
const MARKED = [
  String.raw`\[(?<!\\\[)(?:[^[\]\\\x60]|\x60[^\x60\n]+\x60){0,999}\]\([^\s()]*(?: "[^"\n]*")?\)`,
  String.raw`<(?<!\\<)https?:[^\s<>]*>`,
  String.raw`\[(?<=^ *\[)[^[\]^\n]+\]: *\S+ *$`,
];
const ADDRESSES: Search = {
  pattern: new RegExp(String.raw`${MARKED.join('|')}|(https?://|www\.|@(?<=[\w.+-]@)\w)`, 'gim'),
  where: (match) => match[1] !== undefined,
};

/** What stands before an address in a link or a tag that failed to parse. */
const BROKEN_MARKUP = /(?:[<\\]|\]\(|=["'])$/;

const LINK_OR_CODE = /^(?:a|code|pre|\w*Link\w*|Code\w*)$/;

const MAILTO = 'mailto:';

export default defineStyleRule({
  meta: {
    aliases: ['MD034'],
    tags: ['links', 'url'],
    docs: { description: 'Disallow web and e-mail addresses that are not marked as links' },
    fixable: true,
    yieldsTo: ['no-malformed-link'],
    messages: { bare: 'Only some engines turn a bare address into a link. Write it as a link, or as code.' },
  },
  check(context) {
    const { document, report } = context;
    for (const run of suspectRuns(document, ADDRESSES)) {
      const addresses = bareAddressesIn(document, run);
      if (addresses[0] && SNIPPET_MARK.test(document.lineAt(addresses[0].range[0]).block?.first.text ?? '')) continue;
      for (const node of addresses) {
        if (document.isMasked(node) || itemsIn(document.attributeLists, node.range).length > 0) continue;
        if (wrappersAt(context, node.range[0]).some(({ name }) => LINK_OR_CODE.test(name))) continue;
        const link = asLink(document, node, takesAutolinks(context));
        report({ node, messageId: 'bare', fix: (fixer) => (link ? fixer.replaceText(node, link) : undefined) });
      }
    }
  },
});

/** An address between a pair of tags, as in `<a href="…">https://…</a>`, is left to the HTML. */
function bareAddressesIn(document: Document, tokens: readonly Token[]): Token[] {
  const found: Token[] = [];
  const foundBeforeTag = new Map<string, number[]>();
  for (const token of tokens) {
    if (token.type === 'literalAutolink') {
      // ftp://me:secret@example.com holds no e-mail address.
      const isPassword = childOf(token, 'literalAutolinkEmail') && document.masked[token.range[0] - 1] === ':';
      const start = token.range[0] - MAILTO.length;
      if (!isPassword) found.push(token);
      else if (document.masked.startsWith(MAILTO, start)) found.push({ ...token, range: [start, token.range[1]] });
    } else if (token.type === 'htmlText') {
      const [, closing, name = ''] = /^<(\/?)([^\s/>]*)/.exec(document.getText(token)) ?? [];
      const open = foundBeforeTag.get(name) ?? [];
      foundBeforeTag.set(name, open);
      if (closing) found.length = Math.min(found.length, open.pop() ?? Infinity);
      else open.push(found.length);
    } else {
      for (const address of bareAddressesIn(document, token.children)) found.push(address);
    }
  }
  return found;
}

/** Markup that gives the same link on every engine, or undefined when there is none. */
function asLink(document: Document, token: Token, mayBeAutolink: boolean): string | undefined {
  const [start, end] = token.range;
  const address = document.getText(token);
  const before = document.text.slice(Math.max(0, start - 4), start);
  const after = document.text.slice(end, end + 4);
  const marked = (target: string): string | undefined => {
    if (mayBeAutolink) return `<${address}>`;
    // Brackets would make an image or a reference here, and an entity would be decoded.
    return /[!\]]$/.test(before) || /&#?\w+;/.test(address) ? undefined : inlineLinkTo(target, address);
  };
  if (BROKEN_MARKUP.test(before) || /[`\\]/.test(address)) return undefined;
  // Emphasis marks pair up differently next to a bracket than next to a letter.
  if (/[^\s*_~(["][*_~]+$/.test(before) || /^[*_~]+[^\s*_~.,;:!?)\]"]/.test(after)) return undefined;
  if (childOf(token, 'literalAutolinkEmail')) {
    // The link would lose the `?subject=` after it, or cut a word before it.
    if (address.startsWith(MAILTO) && (/^\?\S/.test(after) || /\w$/.test(before))) return undefined;
    // git@example.com:team/repo.git is no e-mail address.
    return /@[a-z\d.-]+$/i.test(address) && !/^:\S/.test(after)
      ? marked(address.startsWith(MAILTO) ? address : MAILTO + address)
      : undefined;
  }
  if (childOf(token, 'literalAutolinkWww')) {
    // <www.example.com> is not a link.
    const isPlain = /^[a-z\d./?=#%-]+$/i.test(address) && !/[!\]]$/.test(before);
    return isPlain ? `[${address}](http://${address})` : undefined;
  }
  return fitsAutolink(address) ? marked(address) : undefined;
}
