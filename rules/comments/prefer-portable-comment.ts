import { defineRule, type Comment, type FixFunction } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { isForm } from '../shared/forms.js';
import { htmlComment, mdxComment, onOneLine, withoutEscapes } from './prefer-portable-comment/comment-syntax.js';
import type { WrittenComment } from './prefer-portable-comment/comment-syntax.js';
import { findEmptyLinkComments, findForeignComments } from './prefer-portable-comment/foreign-comments.js';
import { formattedComment } from './prefer-portable-comment/formatted-comment.js';
import { findFreeLabel, isLabelUsed } from './prefer-portable-comment/labels.js';
import { replaceWithLinkComment } from './prefer-portable-comment/link-comment-edit.js';
import { isSurelyNote } from './prefer-portable-comment/sentences.js';
import { Surroundings } from './prefer-portable-comment/surroundings.js';
import { findVisibleLinkComments, type VisibleComment } from './prefer-portable-comment/visible-comments.js';
import { isHalfOfPair, readsAsProse } from './shared/notes-and-markers.js';

/** A coding agent reads these as source, and may drop HTML comments alone. */
const AGENT_PROMPT = /(?:^|[\\/])(?:AGENTS|CLAUDE|GEMINI|SKILL|copilot-instructions)(?:\.local)?\.md$/;
/** In a deck of Marp or Slidev, an HTML comment is the speaker's note. */
const SLIDES = /^(?:marp: *true|(?:colorSchema|drawings|transition):)/m;

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer the form of comment that every engine hides', recommended: 'warn' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<!--', '[//]', '[](', '[]:', /\]:[ \t]*(?:#|<>)[ \t]/, 'comment', '{#', '{>>', '{/*'],
    yieldsTo: ['valid-mdx', 'valid-attribute-list'],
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
        "This HTML comment is not portable: most engines publish it in the page's source, and some show it. Write it as `[//]: # (…)`.",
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
      useMdx: 'Write it as `{/* … */}`.',
      useLink: 'Write it as a link comment.',
    },
  },
  create(context) {
    const { document, targets, site, filename, report } = context;
    const [{ style, allow }] = context.options;
    const { mdx } = document.dialect;
    const allowed = allow.map((pattern) => new RegExp(pattern));
    const isAllowed = (words: string): boolean => allowed.some((pattern) => pattern.test(words));
    const surroundings = new Surroundings(document, targets);

    const visible = [
      ...findVisibleLinkComments(document, targets),
      ...findForeignComments(context),
      ...findEmptyLinkComments(context),
    ];
    let foundLabel: string | undefined;
    const freeLabel = (): string =>
      (foundLabel ??= findFreeLabel(
        document,
        visible.filter(({ range }) => !surroundings.allowLinkComment(range)),
      ));

    /** The edit, and whether the file still passes its formatter's check after it. */
    function toLink({ range, words, label = '//' }: WrittenComment, keepsText = false): [FixFunction, boolean] {
      const quote = site.formatterQuote();
      const { length: column } = document.lineAt(range[0]).prefix;
      const { text, isStable } = formattedComment(
        words,
        label === '//' && !keepsText ? freeLabel() : label,
        column,
        quote,
      );
      const written = keepsText && quote === undefined ? document.getText(range) : text;
      return [replaceWithLinkComment(range, written, document), isStable];
    }

    function mend(comment: VisibleComment): void {
      const { range, words, label, fault, keepsText } = comment;
      if (isAllowed(words) || (label !== '//' && isLabelUsed(label, document))) return;
      const source = document.getText(range);
      const isAlone = document.standsAlone(range);
      const html = mdx ? mdxComment(words) : htmlComment(words, !isAlone);
      const toHtml: FixFunction = (fixer) => (html === undefined ? null : fixer.replaceTextRange(range, html));
      const [link, isStable] = toLink(comment, keepsText);
      // Joining paragraphs, code or template tags into one line would lose more than white space.
      const isIntact = !/\n[ \t>]*\r?\n|\r[ \t>]*\r|```/.test(source) && (keepsText === true || !/\{[{%]/.test(words));
      const linkWorks = fault !== 'inHtml' && surroundings.allowLinkComment(range);
      const fix = style === 'html' ? (isAlone && html ? toHtml : undefined) : linkWorks && isStable ? link : undefined;
      const portability = fault === 'severalLines' && !targets.some((target) => target.lineBreaksShowLinkComments);
      const problem = { range, messageId: fault, portability };
      if (fix && isIntact && !site.rootConfigQuotes(source)) return report({ ...problem, fix });
      const suggestion = linkWorks
        ? ({ messageId: 'useLink', fix: link } as const)
        : ({ messageId: mdx ? 'useMdx' : 'useHtml', fix: toHtml } as const);
      report({ ...problem, suggest: [suggestion] });
    }

    function isConvertible(comment: Comment, words: string): boolean {
      if (comment.inline || !comment.closed || comment.position.start.line !== comment.position.end.line) return false;
      if ((!mdx && document.isMasked(comment)) || !document.standsAlone(comment) || isAllowed(words)) return false;
      return readsAsProse(words) && !isHalfOfPair(comment, document) && !site.rootConfigQuotes(words);
    }

    function preferLink(comment: Comment): void {
      const { range } = comment;
      const words = comment.value.replace(/^-+|-+$/g, '').trim();
      const line = document.lineAt(range[0]);
      if (!isConvertible(comment, words) || (line.block?.first ?? line) !== line) return;
      if (!surroundings.allowLinkComment(range) || surroundings.htmlCommentMatters(line)) return;
      const [fix, isStable] = toLink({ range, words });
      const offer = fixOrSuggest(isStable && isSurelyNote(words), 'useLink', fix);
      report({ node: comment, messageId: 'preferLink', portability: true, ...offer });
    }

    function preferHtml(comment: Comment): void {
      const words = withoutEscapes(onOneLine(comment.value));
      const html = htmlComment(words);
      if (html === undefined || !isConvertible(comment, words) || isLabelUsed(comment.label, document)) return;
      const offer = fixOrSuggest(isSurelyNote(words), 'useHtml', (fixer) => fixer.replaceText(comment, html));
      report({ node: comment, messageId: 'preferHtml', portability: true, ...offer });
    }

    return {
      root() {
        visible.forEach(mend);
        const mended = new Set(visible.map(({ range }) => range[0]));
        // In a form people type right below the hints, where a link comment would show.
        const keepsHtml =
          isForm(filename) || AGENT_PROMPT.test(filename) || SLIDES.test(document.frontMatter?.value ?? '');
        for (const comment of document.comments) {
          if (mended.has(comment.range[0])) continue;
          if (style === 'link' && comment.form === 'html' && !keepsHtml) preferLink(comment);
          else if (style === 'html' && comment.form === 'link' && !mdx) preferHtml(comment);
        }
      },
    };
  },
});
