// `[text](` as it should be, and then something that is no address with a closing parenthesis.

import type { Range, ReportDescriptor, SuggestionDescriptor } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import type { Passage } from '../shared/passages.js';
import { addressKindOf } from './addresses.js';
import type { MessageId } from './messages.js';

type Problem = ReportDescriptor<MessageId> & { range: Range };

const SOUND = /^(?![([])\S*(?: "[^"]*")?$/;
const CLOSED = /^((?:[^()]|\([^()]{0,200}\)){1,2000})\)/;

export function* brokenParentheses(passage: Passage, page: Page): Generator<Problem> {
  const { text, source } = passage;
  const openers: number[] = [];
  let lastLink = -1;
  for (const { index, 0: bracket } of text.matchAll(/\[|\]\(?/g)) {
    if (bracket === '[') {
      openers.push(index);
      continue;
    }
    const opener = openers.pop();
    if (bracket === ']') continue;
    const inside = CLOSED.exec(source.slice(index + 2, index + 2500))?.[1];
    const link = { opener, closer: index, inside, holdsLink: opener !== undefined && lastLink > opener };
    const isSound = opener !== undefined && !link.holdsLink && SOUND.test(inside ?? '(');
    const problem = isSound ? undefined : problemOf(passage, page, link);
    if (problem) yield problem;
    if (opener !== undefined && text[opener - 1] !== '!') lastLink = opener;
  }
}

interface Link {
  /** The indexes of the square brackets. */
  readonly opener: number | undefined;
  readonly closer: number;
  /** What the parentheses hold. Undefined when they do not close. */
  readonly inside: string | undefined;
  readonly holdsLink: boolean;
}

function problemOf(passage: Passage, page: Page, { opener, closer, inside, holdsLink }: Link): Problem | undefined {
  const { document, source } = passage;
  const from = closer + 2;
  const firstWord = /^\s*(\S*)/.exec(inside ?? source.slice(from, from + 2000)) as RegExpExecArray;
  const word = passage.rangeOf(from + firstWord[0].length - (firstWord[1]?.length ?? 0), from + firstWord[0].length);
  const range: Range = [
    passage.start + (opener ?? closer),
    inside === undefined ? word[1] : passage.start + from + inside.length + 1,
  ];
  const wrapped = inside === undefined ? null : /^\(([^\s()]+)\)$|^\[[^[\]]*\]\(([^\s()]+)\)$/d.exec(inside);
  if (wrapped && opener !== undefined) return wrappedAddress(passage, range, from, wrapped);

  const packed = inside?.replace(/\s/g, '') ?? '';
  const isAddress =
    addressKindOf(document, word) !== undefined ||
    (!/[,=]/.test(packed) && /^https?:|\.(?:mdx?|html|png|jpe?g|gif|svg|webp|pdf)(?:#|$)|^#\p{L}/iu.test(packed));
  const isImage = opener !== undefined && source[opener - 1] === '!';
  if (!(isAddress || isImage) || !passage.shows(closer)) return undefined;
  if (opener === undefined)
    return passage.mayPrint('[') ? undefined : { range, messageId: 'missing', data: { bracket: '[' } };
  if (inside === undefined) {
    const trailing = /[.,;:!?]*$|[^\0-\x7F].*/.exec(document.getText(word))?.[0].length ?? 0;
    const end = word[1] - trailing;
    const suggest: SuggestionDescriptor<MessageId>[] = [
      { messageId: 'mend', fix: (fixer) => fixer.insertTextAfterRange([end, end], ')') },
    ];
    return { range, messageId: 'missing', data: { bracket: ')' }, suggest };
  }
  if (holdsLink && !/\s/.test(inside)) return { range, messageId: 'linkInText' };
  const engines = enginesWhere(page, (target) => !target.spacesInAddresses);
  if (engines === '') return undefined;
  return /\s/.test(inside.trim())
    ? { range, data: { engines }, ...spaceInside(passage, [word[0], range[1] - 1]) }
    : undefined;
}

/** `[a]((b))` and `[a]([b](c))` are links, to an address that starts with a bracket. */
function wrappedAddress(passage: Passage, range: Range, from: number, wrapped: RegExpExecArray): Problem | undefined {
  const { document } = passage;
  const [start, end] = wrapped.indices?.[1] ?? wrapped.indices?.[2] ?? [0, 0];
  const address = passage.rangeOf(from + start, from + end);
  if (!addressKindOf(document, address) || !document.inlineTokenAt(address[0], 'resource')) return undefined;
  const inside = passage.rangeOf(from, from + wrapped[0].length);
  const messageId = wrapped[1] === undefined ? 'linkInAddress' : 'doubled';
  const isClear = messageId === 'doubled' || wrapped[0].startsWith(`[${wrapped[2] ?? ''}]`);
  return {
    range,
    messageId,
    ...fixOrSuggest(isClear, 'removeRest', (fixer) => fixer.replaceTextRange(inside, document.getText(address))),
  };
}

/** A space belongs to the address, or parts it from a title in the wrong quotes or a size. */
function spaceInside({ document }: Passage, inside: Range): Pick<Problem, 'suggest'> & { messageId: MessageId } {
  const source = document.masked.slice(...inside).trimEnd();
  const address = source.replace(/\s"[^"]*"$/, '').trimEnd();
  const tail = /^(\S+)\s+(?:=\d*x\d*$|["'“”„«‘’]|[^]*["”»]$)/.exec(address);
  if (!tail)
    return { messageId: 'space', suggest: spaceSuggestions(document, [inside[0], inside[0] + address.length]) };
  const rest: Range = [inside[0] + (tail[1]?.length ?? 0), inside[1]];
  const title = document
    .getText(rest)
    .trim()
    .replace(/^["'“”„«‘’]\s*|\s*["'“”»‘’]$/g, '')
    .replace(/(?<!\\)"/g, '\\"');
  const quoted: SuggestionDescriptor<MessageId>[] = title.startsWith('=')
    ? []
    : [{ messageId: 'quoteTitle', fix: (fixer) => fixer.replaceTextRange(rest, ` "${title}"`) }];
  return {
    messageId: 'title',
    suggest: [...quoted, { messageId: 'removeRest', fix: (fixer) => fixer.removeRange(rest) }],
  };
}

/** The likelier one comes first: a space beside punctuation is a slip, and one between words is a part of a name. */
export function spaceSuggestions(document: Passage['document'], address: Range): SuggestionDescriptor<MessageId>[] {
  const source = document.masked.slice(...address);
  const spaces = Array.from(source.matchAll(/[ \t]*(?:[\r\n][\s>]*)|[ \t]+/g), ({ index, 0: space }): Range => [
    address[0] + index,
    address[0] + index + space.length,
  ]);
  const both: SuggestionDescriptor<MessageId>[] = [
    { messageId: 'removeSpaces', fix: (fixer) => spaces.map((space) => fixer.removeRange(space)) },
    {
      messageId: 'encodeSpaces',
      fix: (fixer) =>
        spaces.map((space) =>
          fixer.replaceTextRange(space, '%20'.repeat(/[\r\n]/.test(document.getText(space)) ? 1 : space[1] - space[0])),
        ),
    },
  ];
  return /[\p{L}\p{N}] +[\p{L}\p{N}]/u.test(source) ? both.reverse() : both;
}
