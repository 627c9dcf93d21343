import type { FixFunction, Target } from '../../../src/rule-api.js';
import { HIDDEN } from '../../shared/inline-marks.js';
import type { Passage } from '../shared/passages.js';
import { LETTER, surroundings, type Pair } from './marks.js';

const WHOLE_LINK = new RegExp(String.raw`^\[([^\s[\]*](?:[^[\]*]*[^\s[\]*])?)\](?:\(${HIDDEN}+\)|\[[^[\]]+\])$`);
const ELEMENTS: Readonly<Record<string, string[]>> = { 1: ['em'], 2: ['strong'], 3: ['em', 'strong'], '~~': ['del'] };

export function respell({ open, close }: Pair, opening: string, closing = opening): FixFunction {
  return (fixer) => [fixer.replaceText(open, opening), fixer.replaceText(close, closing)];
}

/** Undefined where asterisks would fail too, or would join those beside them. */
export function withAsterisks(passage: Passage, pair: Pair, targets: readonly Target[]): FixFunction | undefined {
  const { open, close } = pair;
  const mark = '*'.repeat(open.mark.length);
  const works = targets.every(
    ({ emphasis }) => emphasis.opens({ ...open, mark }) && emphasis.closes({ ...close, mark }),
  );
  const touchesAsterisk = `${open.before}${surroundings(passage, pair).inner}${close.after}`.includes('*');
  return works && !touchesAsterisk ? respell(pair, mark) : undefined;
}

export function withTags(pair: Pair): FixFunction {
  const { mark } = pair.open;
  const names = ELEMENTS[mark] ?? ELEMENTS[mark.length] ?? [];
  const closing = names.toReversed().map((name) => `</${name}>`);
  return respell(pair, names.map((name) => `<${name}>`).join(''), closing.join(''));
}

/** `の**[a](b)**を` becomes `の[**a**](b)を`. Undefined unless the marks hold one link and nothing else. */
export function intoLink(passage: Passage, pair: Pair): FixFunction | undefined {
  const { open, close } = pair;
  const label = WHOLE_LINK.exec(surroundings(passage, pair).inner)?.[1];
  const isAlone = ![open.before, open.after, close.after].includes('*') && open.before !== '!';
  if (label === undefined || !isAlone || !passage.document.inlineTokenAt(open.range[1], 'link')) return undefined;
  const labelEnd = open.range[1] + 1 + label.length;
  return (fixer) => [
    fixer.replaceTextRange([open.range[0], open.range[1] + 1], `[${open.mark}`),
    fixer.insertTextAfterRange([labelEnd, labelEnd], open.mark),
    fixer.remove(close),
  ];
}

/** `**注意：**请` becomes `**注意**：请`, and `是**“a”**的` becomes `是“**a**”的`. */
export function withPunctuationOutside(passage: Passage, pair: Pair): FixFunction | undefined {
  const { open, close } = pair;
  const { inner } = surroundings(passage, pair);
  const { lead = '', tail = '' } =
    (
      /^(?<lead>[\p{Pi}"（(「『《【])[\p{L}\p{N}](?:[^\p{Ps}\p{Pi}"]*[\p{L}\p{M}\p{N}])?(?<tail>[\p{Pf}"）)」』》】])$/u.exec(
        inner,
      ) ?? /^[\p{L}\p{N}](?:[^]*[\p{L}\p{M}\p{N}])?(?<tail>[.,:;!?。，、：；！？।،؟])$/u.exec(inner)
    )?.groups ?? {};
  if (tail === '') return undefined;
  return (fixer) => [
    fixer.replaceTextRange([open.range[0], open.range[1] + lead.length], lead + open.mark),
    fixer.replaceTextRange([close.range[0] - tail.length, close.range[1]], close.mark + tail),
  ];
}

/** A space on the outer side of each mark that touches a letter. */
export function withSpacesOutside({ open, close }: Pair): FixFunction {
  const gapBeside = (character: string): string => (LETTER.test(character) ? ' ' : '');
  return respell({ open, close }, gapBeside(open.before) + open.mark, close.mark + gapBeside(close.after));
}
