import { defineRule, type Comment, type FixFunction } from '../../src/rule-api.js';
import { htmlComment, linkComment, onOneLine, withoutEscapes } from './prefer-portable-comment/comment-syntax.js';
import { findEmptyLinkComments, findForeignComments } from './prefer-portable-comment/foreign-comments.js';
import { findFreeLabel, isLabelUsed } from './prefer-portable-comment/labels.js';
import { replaceWithLinkComment } from './prefer-portable-comment/link-comment-edit.js';
import { Surroundings } from './prefer-portable-comment/surroundings.js';
import { findVisibleLinkComments, type VisibleComment } from './prefer-portable-comment/visible-comments.js';
import { isHalfOfPair, readsAsProse } from './shared/notes-and-markers.js';

/** People type their answers right below the hints in these, where a link comment would show. */
const GITHUB_FORM = /(?:issue|pull_request)_template/i;

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer the form of comment that every engine hides', recommended: 'warn' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<!--', '[//]', '[](', '[]:', /\]:[ \t]*(?:#|<>)[ \t]/, 'comment', '{#', '{>>'],
    schema: [
      {
        type: 'object',
        properties: {
          style: { enum: ['link', 'html', 'any'], description: 'The form to convert comments to.' },
          allow: {
            type: 'array',
            items: { type: 'string', format: 'regex' },
            description: 'Regular expressions. A comment whose text matches one is left alone.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ style: 'link', allow: [] }] as [{ style: 'link' | 'html' | 'any'; allow: string[] }],
    messages: {
      preferLink:
        'This HTML comment is not portable: it stays in the published HTML, and shows where raw HTML is escaped. Write it as `[//]: # (…)`.',
      preferHtml: 'Write this comment as `<!-- … -->`, the configured style.',
      malformed:
        'This comment is malformed, and most engines show it. Write it as `[//]: # (…)`, with inner parentheses escaped.',
      underText: 'This comment shows on most engines because it touches the text above. Add a blank line.',
      underlined: 'This comment shows as a heading on Jekyll because of the line below it. Add a blank line.',
      severalLines:
        'This comment is not portable: Jekyll, MkDocs and Markdown.pl show a link comment that spans lines. Put it on one line.',
      quotes: 'This comment shows on Jekyll because of its quote marks. Write it as `[//]: # "…"`.',
      inHtml: 'This link comment shows because it stands inside an HTML element. Write it as `<!-- … -->`.',
      foreign:
        'This comment shows as text: the engine that hides this syntax does not render this page. Write it as `[//]: # (…)`.',
      emptyLink: 'This comment is published, as text or as an empty link. Write it as `[//]: # (…)`.',
      useHtml: 'Write it as an HTML comment, which is hidden but stays in the published source.',
      useLink: 'Write it as a link comment.',
    },
  },
  create({ document, options: [{ style, allow }], targets, site, filename, report }) {
    const allowed = allow.map((pattern) => new RegExp(pattern));
    const isAllowed = (words: string): boolean => allowed.some((pattern) => pattern.test(words));
    const surroundings = new Surroundings(document, targets);

    const visible = [
      ...findVisibleLinkComments(document, targets),
      ...findForeignComments({ document, targets, site }),
      ...findEmptyLinkComments(document),
    ];
    let foundLabel: string | undefined;
    const freeLabel = (): string =>
      (foundLabel ??= findFreeLabel(
        document,
        visible.filter(({ range }) => !surroundings.allowLinkComment(range)),
      ));

    function mend({ range, words, label, fault, keepsText }: VisibleComment): void {
      if (isAllowed(words) || (label !== '//' && isLabelUsed(label, document))) return;
      const source = document.getText(range);
      const isAlone = document.standsAlone(range);
      const html = htmlComment(words, !isAlone);
      const toHtml: FixFunction = (fixer) => (html === undefined ? null : fixer.replaceTextRange(range, html));
      const toLink = replaceWithLinkComment(
        range,
        keepsText ? source : linkComment(words, label === undefined || label === '//' ? freeLabel() : label),
        document,
      );
      // Joining paragraphs, code or template tags into one line would lose more than white space.
      const isIntact = !/\n[ \t>]*\r?\n|\r[ \t>]*\r|```/.test(source) && (keepsText === true || !/\{[{%]/.test(words));
      const linkWorks = fault !== 'inHtml' && surroundings.allowLinkComment(range);
      const fix = style === 'html' ? (isAlone && html ? toHtml : undefined) : linkWorks ? toLink : undefined;
      if (fix && isIntact) return report({ range, messageId: fault, fix });
      const suggestion = linkWorks
        ? ({ messageId: 'useLink', fix: toLink } as const)
        : ({ messageId: 'useHtml', fix: toHtml } as const);
      report({ range, messageId: fault, suggest: [suggestion] });
    }

    function isConvertible(comment: Comment, words: string): boolean {
      if (comment.inline || !comment.closed || comment.position.start.line !== comment.position.end.line) return false;
      if (document.isMasked(comment) || !document.standsAlone(comment) || isAllowed(words)) return false;
      return readsAsProse(words) && !isHalfOfPair(comment, document);
    }

    function preferLink(comment: Comment): void {
      const words = comment.value.replace(/^-+|-+$/g, '').trim();
      const line = document.lineAt(comment.range[0]);
      if (!isConvertible(comment, words) || line.block?.first !== line || GITHUB_FORM.test(filename)) return;
      if (!surroundings.allowLinkComment(comment.range) || surroundings.htmlCommentMatters(line)) return;
      report({
        node: comment,
        messageId: 'preferLink',
        fix: replaceWithLinkComment(comment.range, linkComment(words, freeLabel()), document),
      });
    }

    function preferHtml(comment: Comment): void {
      const words = withoutEscapes(onOneLine(comment.value));
      const html = htmlComment(words);
      if (html === undefined || !isConvertible(comment, words) || isLabelUsed(comment.label, document)) return;
      report({ node: comment, messageId: 'preferHtml', fix: (fixer) => fixer.replaceText(comment, html) });
    }

    return {
      root() {
        visible.forEach(mend);
        const mended = new Set(visible.map(({ range }) => range[0]));
        for (const comment of style === 'any' ? [] : document.comments) {
          if (comment.form === style || mended.has(comment.range[0])) continue;
          if (style === 'link') preferLink(comment);
          else preferHtml(comment);
        }
      },
    };
  },
});
