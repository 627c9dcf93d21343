// A link whose brackets are of the wrong kind, too many, too few or too far apart. It is known by its address.

import type { Document, FixFunction, Range, ReportDescriptor } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { HIDDEN } from '../../shared/inline-marks.js';
import type { Page } from '../../shared/page.js';
import { mayBeDefinedElsewhere } from '../../shared/unseen-definitions.js';
import type { Passage } from '../shared/passages.js';
import { IMAGE_FILE, addressKindOf } from './addresses.js';
import type { MessageId } from './messages.js';

type Problem = ReportDescriptor<MessageId>;

const INNER_ADDRESS = String.raw`\([^()]{0,500}\)`;
/** An inner link matches in one way alone. With a choice, each would double the time. */
const TEXT = String.raw`(?:[^[\]]|\[[^[\]]{0,200}\](?:${INNER_ADDRESS}|(?!${INNER_ADDRESS}))){1,500}?`;
const ADDRESS = String.raw`(?<address>(?:[^\s()（）[\]{}]|\([^\s()]{0,200}\)){1,2000})(?<title> +"[^"\n]{0,300}")?`;

interface Pattern {
  /** The middle alone, which is far quicker to look for than the whole. */
  readonly hint: RegExp;
  readonly whole: () => RegExp;
}

const shape = (open: string, text: string, middle: string, close: string): Pattern => ({
  hint: new RegExp(`(?:${middle})${ADDRESS}(?:${close})`),
  whole: () => new RegExp(`(?<open>${open})(?<text>${text})(?<middle>${middle})${ADDRESS}(?<close>${close})`, 'dg'),
});

/** What may stand where `[`, `](` and `)` should. The first shape that fits a stretch of text explains it. */
const SHAPES: readonly { messageId: MessageId; pattern: Pattern; lacks?: string; isGuess?: true }[] = [
  { messageId: 'gap', pattern: shape('\\[', TEXT, String.raw`\][\s\u200B-\u200F\uFEFF]{1,80}\( *`, String.raw` *\)`) },
  { messageId: 'wide', pattern: shape('\\[', TEXT, String.raw`\] ?（ *|[】］] ?[(（] *`, ' *[)）]') },
  { messageId: 'wide', pattern: shape('[【［]', '[^[\\]【】［］]{1,300}', String.raw`[\]】］] ?[(（] *`, ' *[)）]') },
  { messageId: 'wide', pattern: shape('\\[', TEXT, String.raw`\] ?\(`, ' *）') },
  { messageId: 'square', pattern: shape('\\[', TEXT, String.raw`\]\[`, String.raw`[\])]`) },
  { messageId: 'square', pattern: shape('\\[', TEXT, String.raw`\]\{`, String.raw`[})]`) },
  { messageId: 'square', pattern: shape('\\[', TEXT, String.raw`\]\(`, String.raw`[\]}]`) },
  {
    messageId: 'reversed',
    pattern: shape('\\(', String.raw`(?:[^()[\]]|\([^()]{0,100}\)){1,300}`, String.raw`\) ?\[`, String.raw`\](?![([])`),
  },
  { messageId: 'doubled', pattern: shape('\\[', TEXT, String.raw`\]\]\(`, String.raw`\)`) },
  { messageId: 'doubled', pattern: shape('\\[', TEXT, String.raw`\]\(\(`, String.raw`\)(?!\))`) },
  {
    messageId: 'gap',
    pattern: shape('\\[', TEXT, String.raw`\][.,:;*_"'”»。，]{1,2} ?\(`, String.raw`\)`),
    isGuess: true,
  },
  { messageId: 'missing', pattern: shape('\\[', TEXT, String.raw`\]`, String.raw`\)`), lacks: '(', isGuess: true },
  {
    messageId: 'missing',
    pattern: shape(
      '\\[',
      String.raw`(?![\s,;:)])[^[\]\n]{1,200}?`,
      String.raw`[)}]? ?\(`,
      String.raw`\)(?![^[\]]{0,500}\])`,
    ),
    lacks: ']',
    isGuess: true,
  },
];

/** Each comes with its range in the passage. */
export function* wrongBrackets(passage: Passage, page: Page): Generator<Problem & { range: Range }> {
  const { document } = passage;
  const text = withAddresses(passage);
  for (const { messageId, pattern, lacks, isGuess } of SHAPES) {
    if (!pattern.hint.test(text)) continue;
    for (const match of text.matchAll(pattern.whole())) {
      const part = (name: string): Range => passage.rangeOf(...(match.indices?.groups?.[name] ?? [0, 0]));
      const { open = '', text: label = '', middle = '' } = match.groups ?? {};
      const kind = addressKindOf(document, part('address'));
      const before = text.slice(Math.max(0, match.index - 2), match.index);
      if (!kind || (lacks && kind !== 'url')) continue;
      if (!isMeantAsLink({ messageId, kind, label, middle, before }) || !passage.shows(match.index)) continue;
      if (messageId === 'square' && isLabel(document, part('address'))) continue;
      // `[the paper][paper.pdf]` has a label that is named for its address.
      if (kind === 'name' && middle === '][' && match[0].endsWith(']') && mayBeDefinedElsewhere(page)) continue;
      // `[Page][package.module.Markdown]` names an object, for a tool that documents code.
      if (middle === '][' && /^\w+(?:\.\w+)+\.[A-Z]\w*$/.test(document.getText(part('address')))) continue;
      // In `[dependabot[bot]](…)` the inner bracket is text, and the link is sound.
      if (document.inlineTokenAt(part('address')[0], 'resource')) continue;
      const mend: FixFunction = (fixer) => [
        fixer.replaceTextRange(part('open'), '['),
        fixer.replaceTextRange(part('middle'), ']('),
        fixer.replaceTextRange(part('close'), ')'),
      ];
      // After "!" the link would be an image, a link cannot hold another, and a bare address takes in what touches it.
      const isImage = before.endsWith('!');
      const isClear =
        !isGuess &&
        (kind !== 'name' || isImage || /\/|\.(?:mdx?|html)\b/.test(document.getText(part('address')))) &&
        (!isImage || open === '[' || IMAGE_FILE.test(document.getText(part('address')))) &&
        !/(?<!!)\[.*\][([]/s.test(label) &&
        !document.inlineTokenAt(part('open')[0], 'link', 'image', 'literalAutolink') &&
        !(messageId === 'reversed' && middle.includes(' '));
      const range: Range = [part('open')[0], part('close')[1]];
      yield { range, messageId, data: { bracket: lacks ?? '' }, ...fixOrSuggest(isClear, 'mend', mend) };
    }
  }
}

const HIDDEN_ADDRESS = new RegExp(String.raw`(?<=[(（[] ?)${HIDDEN}+`, 'g');

/** The text of the passage, but with what was hidden as an address or an autolink, which a broken link has too. */
function withAddresses({ text, source }: Passage): string {
  return text.replace(HIDDEN_ADDRESS, (hidden, index: number) => {
    const original = source.slice(index, index + hidden.length);
    return /^(?:<?\w+:\/\/|[./#(])/.test(original) ? original : hidden;
  });
}

const isLabel = (document: Document, range: Range): boolean => document.defines(document.getText(range));

/** As against a task, a citation, an index, a tag in a changelog or a wiki link, with a remark after it. */
function isMeantAsLink({
  messageId,
  kind,
  label,
  middle,
  before,
}: Record<'label' | 'middle' | 'before' | 'kind' | 'messageId', string>): boolean {
  if (/^(?:[\sxX]|\d{1,3}|\^.*|!\w+|\.{3}|…)$/.test(label) && middle !== '](')
    return /^\d/.test(label) && messageId === 'square' && kind === 'url';
  if ((kind !== 'url' && /^\[.*\]$/.test(label)) || before.endsWith('\\')) return false;
  if (kind === 'url')
    return messageId !== 'reversed' || (!before.endsWith(']') && !(middle.includes(' ') && /\w$/.test(before)));
  const followsName = /[\w\])]$/.test(before);
  if (messageId === 'reversed' && middle.includes(' ')) return false;
  return !followsName && (kind === 'path' || messageId !== 'gap' || !/^[A-Z\d\s]+$/.test(label));
}
