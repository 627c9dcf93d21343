import { indexAt, itemAt, type Document, type Range } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { onOneLine } from './comment-syntax.js';
import type { VisibleComment } from './visible-comments.js';

interface ForeignForm {
  readonly opener: RegExp;
  readonly closer: RegExp;
  readonly isHidden: (page: Page) => boolean;
}

const runsTemplates = ({ targets }: Page): boolean => targets.every((target) => target.templates === 'liquid');
/** Some MkDocs plugins run Jinja over each page. */
const mayRunJinja = ({ site }: Page): boolean =>
  site.plugins()?.some((name) => /macros|jinja|extradata/.test(name)) === true;

const FORMS: readonly ForeignForm[] = [
  {
    opener: /\{::comment\}/g,
    closer: /\{:\/(?:comment)?\}/g,
    isHidden: ({ targets }) => targets.every((target) => target.kramdownComments),
  },
  {
    opener: /\{%-?\s*comment\s*-?%\}/g,
    closer: /\{%-?\s*endcomment\s*-?%\}/g,
    isHidden: runsTemplates,
  },
  {
    opener: /(?<![{$])\{#-?\s/g,
    closer: /\s-?#\}/g,
    isHidden: (page) => (runsTemplates(page) && page.document.dialect.templates === 'nunjucks') || mayRunJinja(page),
  },
  // One word in these braces, as in `## Next {/*next*/}`, is a heading's ID.
  { opener: /(?<![{$=])\{\/\*(?![\w-]{1,200}\*\/| ?#)/g, closer: /\*\/\}/g, isHidden: () => false },
  {
    opener: /\{>>/g,
    closer: /<<\}/g,
    isHidden: ({ site }) => site.markdownExtensions()?.includes('pymdownx.critic') === true,
  },
];

/** Comments in the syntax of an engine that does not render this page. */
export function findForeignComments(page: Page): VisibleComment[] {
  const { document } = page;
  // MDX shows none of them: it hides its own, and rejects the others.
  if (hasUnknownEngine(page) || document.dialect.mdx) return [];
  const found: VisibleComment[] = [];
  for (const { opener, closer, isHidden } of FORMS) {
    let done = 0;
    for (const { index: start, 0: opening } of document.text.matchAll(opener)) {
      if (start < done || !isInProse(start, document)) continue;
      if (isHidden(page)) break;
      closer.lastIndex = start + opening.length;
      const closing = closer.exec(document.text);
      if (!closing) break;
      done = closing.index + closing[0].length;
      const words = onOneLine(document.getText([start + opening.length, closing.index]));
      if (words !== '' && !document.isInCode(done - 1)) found.push({ range: [start, done], words, fault: 'foreign' });
    }
  }
  return found;
}

/** `[](a note)` is an empty link at best, and plain text when the note has two words. */
export function findEmptyLinkComments(page: Page): VisibleComment[] {
  const { document, site } = page;
  // MyST fills an empty link with the title of its target, and so may the hooks and plugins of a site.
  if (hasUnknownEngine(page)) return [];
  const found: VisibleComment[] = [];
  for (const { index, 0: link, 1: words = '' } of document.masked.matchAll(/(?<![!\]\\\w])\[\]\(([^()\r\n]+)\)/g)) {
    const range: Range = [index, index + link.length];
    const isAddress = /^\s*(?:<.*>|\S+)(?:\s+["'].*["'])?\s*$/.test(words);
    const isLoneWord = !site.generator && /^\p{L}+$/u.test(words) && document.standsAlone(range);
    if ((isAddress && !isLoneWord) || document.isMasked(range) || !isInProse(index, document)) continue;
    found.push({ range, words: words.trim(), fault: 'emptyLink' });
  }
  return found;
}

function isInProse(offset: number, document: Document): boolean {
  const { kind } = document.lineAt(offset);
  const mask = itemAt(document.masks, offset);
  if (kind === 'frontMatter' || kind === 'html' || (mask && mask.range[0] < offset)) return false;
  if (document.text[offset - 1] === '\\' || document.isInCode(offset) || itemAt(document.comments, offset))
    return false;
  return !document.elementAt(offset)?.open.inline && !isInRawBlock(offset, document);
}

/** The author wrapped it in `{% raw %}` to show it. */
function isInRawBlock(offset: number, { templateTags }: Document): boolean {
  const tag = templateTags[indexAt(templateTags, offset - 1)];
  return tag?.name === 'raw' || tag?.name === 'verbatim';
}
