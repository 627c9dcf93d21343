import type { Document, FixFunction, HtmlTag, Range, Spanned } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { ancestorsOf } from './elements.js';

export const AS_TEXT_MESSAGES = {
  codeSpan: 'Put it in a code span.',
  escape: 'Escape it, so that it shows as text.',
} as const;

interface Offer {
  readonly messageId: keyof typeof AS_TEXT_MESSAGES;
  readonly fix: FixFunction;
}

const WORD_PART = /[\w.:/@=<>-]/;
const LONGEST_WORD = 200;

/** The ways to show tags as the text that their author meant. */
export function suggestAsText(tags: readonly [HtmlTag, ...HtmlTag[]], { document, targets }: Page): Offer[] {
  const [first] = tags;
  const around = first.element ? ancestorsOf(first.element) : [];
  const inMarkdown = first.inline && around.every(({ name }) => name !== 'code' && name !== 'pre');
  // Python-Markdown and Markdown.pl keep a backslash before `<`.
  const takesBackslash = inMarkdown && targets.every((target) => target.escapesBracket);
  const escape: FixFunction = (fixer) =>
    tags.map(({ range: [start] }) => fixer.replaceTextRange([start, start + 1], takesBackslash ? '\\<' : '&lt;'));
  const word = wordAround([first.range[0], (tags.at(-1) ?? first).range[1]], document);
  const codeSpan: FixFunction = (fixer) => [fixer.insertTextBefore(word, '`'), fixer.insertTextAfter(word, '`')];
  const fitsSpan =
    inMarkdown && !/[`\r\n]/.test(document.getText([Math.max(0, word.range[0] - 1), word.range[1]]).trim());
  return [
    ...(fitsSpan ? [{ messageId: 'codeSpan', fix: codeSpan } as const] : []),
    { messageId: 'escape', fix: escape },
  ];
}

/** All of `List<T>` or `/home/<user>/bin`, without the full stop after it. */
function wordAround([from, to]: Range, { text }: Document): Spanned {
  let [start, end] = [from, to];
  while (from - start < LONGEST_WORD && WORD_PART.test(text[start - 1] ?? '') && text[start - 1] !== '>') start--;
  while (end - to < LONGEST_WORD && WORD_PART.test(text[end] ?? '') && !text.startsWith('</', end)) end++;
  while (end > to && /[.:]/.test(text[end - 1] ?? '')) end--;
  return { range: [start, end] };
}
