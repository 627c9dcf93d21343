import type { Document, FixFunction, HtmlTag, Range, Spanned } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { ancestorsOf } from '../../shared/elements.js';
import { looksLikeText } from './tag-names.js';

export const AS_TEXT_MESSAGES = {
  codeSpan: 'Put it in a code span.',
  escape: 'Escape it, so that it shows as text.',
} as const;

type Tags = readonly [HtmlTag, ...HtmlTag[]];

interface Offer {
  readonly messageId: keyof typeof AS_TEXT_MESSAGES;
  readonly fix: FixFunction;
}

const WORD_PART = /[\w.:/@=<>-]/;
const LONGEST_WORD = 200;

/** The ways to show tags as the text that their author meant. */
export function suggestAsText(tags: Tags, page: Page): Offer[] {
  const { document } = page;
  const [first] = tags;
  const word = wordAround([first.range[0], (tags.at(-1) ?? first).range[1]], document);
  const codeSpan: FixFunction = (fixer) => [fixer.insertTextBefore(word, '`'), fixer.insertTextAfter(word, '`')];
  const fitsSpan =
    isInMarkdown(first) && !/[`\r\n]/.test(document.getText([Math.max(0, word.range[0] - 1), word.range[1]]).trim());
  return [
    ...(fitsSpan ? [{ messageId: 'codeSpan', fix: codeSpan } as const] : []),
    { messageId: 'escape', fix: escapeTags(tags, page) },
  ];
}

export function escapeTags(tags: Tags, page: Page): FixFunction {
  // Python-Markdown and Markdown.pl keep a backslash before `<`.
  const takesBackslash = !hasUnknownEngine(page) && page.targets.every((target) => target.escapesBracket);
  const bracket = takesBackslash && isInMarkdown(tags[0]) ? '\\<' : '&lt;';
  return (fixer) => tags.map(({ range: [start] }) => fixer.replaceTextRange([start, start + 1], bracket));
}

/** Where the build objects to an unclosed tag, one that names no element has no other reading than text. */
export function mustBeEscaped(tag: HtmlTag, { document, targets }: Page): boolean {
  if (!looksLikeText(tag, document)) return false;
  // A capital that starts a word may be a component that lacks its slash.
  if (
    tag.component &&
    !/[\w>]/.test(document.text[tag.range[0] - 1] ?? '') &&
    /[a-z]/.test(document.getText(tag.nameRange))
  )
    return false;
  // The ID of a heading changes with its text, which matters where the page was published as it is.
  const isHeading = document.lineAt(tag.range[0]).kind === 'heading';
  return targets.some((target) => target.vue || (target.warnsOfUnclosedTags && !isHeading));
}

function isInMarkdown({ inline, element }: HtmlTag): boolean {
  return inline && (element ? ancestorsOf(element) : []).every(({ name }) => name !== 'code' && name !== 'pre');
}

/** All of `List<T>` or `/home/<user>/bin`, without the full stop after it. */
function wordAround([from, to]: Range, { text }: Document): Spanned {
  let [start, end] = [from, to];
  while (from - start < LONGEST_WORD && WORD_PART.test(text[start - 1] ?? '') && text[start - 1] !== '>') start--;
  while (end - to < LONGEST_WORD && WORD_PART.test(text[end] ?? '') && !text.startsWith('</', end)) end++;
  while (end > to && /[.:]/.test(text[end - 1] ?? '')) end--;
  return { range: [start, end] };
}
