// What `emphasis-style` and `strong-style` share.

import type { Document, Fix, Fixer, RuleContext, Token } from '../../../src/rule-api.js';
import { choice, type Option } from './options.js';
import { keepsMeaning, type Mark } from './emphasis-neighbours.js';
import { isWordAt } from '../../shared/inline-spaces.js';
import { findTokens } from '../../shared/inline-tokens.js';

type Kind = 'emphasis' | 'strong';
type Style = 'consistent' | 'asterisk' | 'underscore';

export const MARK_STYLE: Option<Style> = choice('consistent', 'asterisk', 'underscore');

/** Emphasis needs a run of odd length at one end, and strong text a run of two or more. */
const SUSPECTS: Record<Kind, Record<Mark, RegExp>> = {
  emphasis: {
    '*': /\*(?<!\*\*)(?:\*\*){0,9}(?=[^\s*])|\*(?<=[^\s*]\*)(?:\*\*){0,9}(?!\*)/g,
    _: /_(?<![\p{L}\p{N}_]_)_*[^\s_]/gu,
  },
  strong: { '*': /\*\*[^\s*]/g, _: /_(?<![\p{L}\p{N}_]_)_+[^\s_]/gu },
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
