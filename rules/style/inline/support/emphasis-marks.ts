// What `emphasis-style` and `strong-style` share.

import type { Document, Fix, Fixer, RuleContext, Token } from '../../../../src/rule-api.js';
import { choice, type Option } from '../../shared/options.js';
import { styleOf } from './links.js';
import { isWordAt } from './spaces.js';
import { ancestorOf, descendants, findTokens, maskedText } from './suspects.js';

type Kind = 'emphasis' | 'strong';
type Mark = '*' | '_';
type Style = 'consistent' | 'asterisk' | 'underscore';

export const MARK_STYLE: Option<Style> = choice('consistent', 'asterisk', 'underscore');

/** Emphasis needs a run of odd length at one end, and strong text a run of two or more. */
const SUSPECTS: Record<Kind, Record<Mark, RegExp>> = {
  emphasis: {
    '*': /(?<!\*)\*(?:\*\*){0,9}(?=[^\s*])|(?<=[^\s*])\*(?:\*\*){0,9}(?!\*)/g,
    _: /(?<![\p{L}\p{N}_])_+[^\s_]/gu,
  },
  strong: { '*': /\*\*[^\s*]/g, _: /(?<![\p{L}\p{N}_])_{2,}[^\s_]/gu },
};

/** Reports both marks of each span that is written with the other character. */
export function checkMarks(
  { document, report }: RuleContext<readonly unknown[], 'mark'>,
  kind: Kind,
  style: Style,
): void {
  const mark = style === 'consistent' ? firstMark(document, kind) : style === 'asterisk' ? '*' : '_';
  if (mark === undefined) return;
  const expected = kind === 'strong' ? mark + mark : mark;
  for (const span of spansWith(document, kind, mark === '*' ? '_' : '*')) {
    if (mark === '_' && isInsideWord(document, span)) continue;
    const sequences = span.children.filter(({ type }) => type === `${kind}Sequence`);
    const fix = keepsMeaning(document, span, mark)
      ? (fixer: Fixer): Fix[] => sequences.map((sequence) => fixer.replaceText(sequence, expected))
      : undefined;
    for (const node of sequences) report({ node, messageId: 'mark', data: { expected }, fix });
  }
}

function* spansWith(document: Document, kind: Kind, mark: Mark): Generator<Token, undefined> {
  for (const span of findTokens(document, { pattern: SUSPECTS[kind][mark] }, kind)) {
    if (document.masked[span.range[0]] === mark) yield span;
  }
}

/** The mark of the first span. Undefined when no span has underscores, so that asterisks need no parse. */
function firstMark(document: Document, kind: Kind): Mark | undefined {
  const underscored = spansWith(document, kind, '_').next().value;
  if (!underscored) return undefined;
  const starred = spansWith(document, kind, '*').next().value;
  return starred && starred.range[0] < underscored.range[0] ? '*' : '_';
}

/** Underscores mark nothing next to a letter. */
function isInsideWord(document: Document, { range: [start, end] }: Token): boolean {
  return [start - 1, end].some((offset) => isWordAt(document, offset) || document.masked[offset] === '_');
}

/** False when the new marks might pair up differently, or change a label or an e-mail address. */
function keepsMeaning(document: Document, span: Token, mark: Mark): boolean {
  const { masked } = document;
  const link = ancestorOf(span, 'link', 'image');
  if (link && (styleOf(link) === 'shortcut' || styleOf(link) === 'collapsed')) return false;
  if (ancestorOf(span, span.type) ?? descendants(span.children, span.type, 'literalAutolinkEmail')[0]) return false;
  if (hasLooseMark(document, span.children, mark)) return false;

  // In `**_a_**` the two spans share their edges.
  const around = ancestorOf(span, 'emphasis', 'strong');
  const start =
    around && span.range[0] - around.range[0] <= 2 && /[*_]/.test(masked.charAt(span.range[0] - 1))
      ? around.range[0]
      : span.range[0];
  const end =
    around && around.range[1] - span.range[1] <= 2 && /[*_]/.test(masked.charAt(span.range[1]))
      ? around.range[1]
      : span.range[1];
  if ([start - 1, end].some((offset) => isWordAt(document, offset) || /[*_]/.test(masked.charAt(offset)))) return false;
  const mayCloseEarlier = /\S/.test(masked.charAt(start - 1)) && !isWordAt(document, span.children[0]?.range[1] ?? 0);
  return !mayCloseEarlier || !(around ?? runHasLooseMark(document, span, mark));
}

const LOOSE_MARK: Record<Mark, RegExp> = { '*': /\*/, _: /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u };

/** Whether the text holds the mark as a character, which could pair with a new one. */
function hasLooseMark(document: Document, tokens: readonly Token[], mark: Mark): boolean {
  return descendants(tokens, 'data').some((data) => LOOSE_MARK[mark].test(maskedText(document, data)));
}

const looseMarksByRun = new WeakMap<readonly Token[], Mark[]>();

function runHasLooseMark(document: Document, span: Token, mark: Mark): boolean {
  const run = document.inlineTokensOf(document.lineAt(span.range[0]));
  const marks = looseMarksByRun.get(run) ?? (['*', '_'] as const).filter((each) => hasLooseMark(document, run, each));
  looseMarksByRun.set(run, marks);
  return marks.includes(mark);
}
