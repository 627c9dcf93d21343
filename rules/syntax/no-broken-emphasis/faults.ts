import type { Target } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { targetsWhere } from '../shared/engines.js';
import { isSample, type Passage } from '../shared/passages.js';
import { isMeantBesidePunctuation, isMeantWithSpace, isMeantWithoutPartner } from './intent.js';
import { LETTER, isSpace, marksOf, pairMarks, type Mark, type Pair } from './marks.js';
import { isMeantInWord } from './names.js';

interface Reason {
  readonly cause: 'space' | 'empty' | 'inWord' | 'punctuation' | 'runsOn' | 'nested' | 'joined' | 'unpaired';
  /** The mark that does not work. */
  readonly at: Mark;
  readonly on: readonly Target[];
}

/** For a mark with no partner, both ends of the pair are that mark. */
export interface Fault extends Pair, Reason {
  /** The marks that could come between the two once they are mended: those around or inside them, and the strays. */
  readonly rivals: readonly Mark[];
}

/** Deeper nesting than this is no text that a person wrote, and following it would not be linear. */
const DEEPEST = 10;

/** Pairs the marks as they were meant, and asks each engine's traits whether the pairs work. */
export function* faultsIn(passage: Passage, page: Page): Generator<Fault> {
  const marks = marksOf(passage);
  const { pairs, strays } = pairMarks(marks);
  const shows = ({ from, to }: Mark): boolean => passage.shows(from) || passage.shows(to - 1);
  let showsAny: boolean | undefined;
  let around: Pair[] = [];

  for (const [index, pair] of pairs.entries()) {
    const { open, close } = pair;
    const next = pairs[index + 1];
    around = around.filter((outer) => outer.close.from > open.from).slice(-DEEPEST);
    const own = failure(passage, pair, strays, page);
    const reason = own ?? nesting(pair, around, page) ?? joint(pair, next, page);
    if (reason && isMarkup(passage, open) && isMarkup(passage, close)) {
      const relatives = next && next.open.from < close.from ? [...around, next] : around;
      const rivals = [...relatives.map((other) => other.open), ...strays.slice(0, DEEPEST)];
      // Where the parser finds a partner for every mark, none shows, though the wrong text may be bold.
      const isHidden = reason.cause !== 'inWord' && reason.cause !== 'nested' && !(showsAny ??= marks.some(shows));
      const runsOn = reason.cause === 'punctuation' && reason.at === close && close.mark === '**';
      if (!isHidden) yield { ...pair, ...reason, rivals };
      else if (runsOn) yield { ...pair, ...reason, cause: 'runsOn', rivals };
    }
    if (page.targets.some((target) => works(pair, target))) around.push(pair);
  }
  for (const at of strays) {
    if (!isMeantWithoutPartner(passage, at) || !shows(at)) continue;
    yield { open: at, close: at, at, cause: 'unpaired', on: page.targets, rivals: [] };
  }
}

const works = ({ open, close }: Pair, { emphasis }: Target): boolean => emphasis.opens(open) && emphasis.closes(close);

/** No engine in wide use takes a mark with a space on each side, or an underscore inside a word. */
function failsAnywhere({ mark, before, after }: Mark): boolean {
  return isSpace(before) ? isSpace(after) : mark.startsWith('_') && !isSpace(after);
}

function failure(passage: Passage, pair: Pair, strays: readonly Mark[], page: Page): Reason | undefined {
  const { open, close } = pair;
  const spread = failsAnywhere(open) || failsAnywhere(close) ? 'all-engines' : 'some-engines';
  const on = targetsWhere(page, (target) => !works(pair, target), spread);
  if (on.length === 0 || open.mark.length > 3) return undefined;
  if (isSpace(open.after) || isSpace(close.before)) {
    const at = isSpace(open.after) ? open : close;
    const isEmpty =
      open.mark === '**' && !isSpace(open.before) && /^[^\S\r\n]$/.test(passage.text.slice(open.to, close.from));
    if (isEmpty) return { cause: 'empty', at, on };
    return isMeantWithSpace(passage, pair) ? { cause: 'space', at, on } : undefined;
  }
  const at = on.every(({ emphasis }) => emphasis.opens(open)) ? close : open;
  const [inner, outside] = at === open ? [open.after, open.range[0] - 1] : [close.before, close.range[1]];
  // What a template tag prints is not known.
  if (passage.document.isMasked([outside, outside + 1])) return undefined;
  if (open.mark.startsWith('_') || LETTER.test(inner)) {
    return isMeantInWord(passage, pair, strays) ? { cause: 'inWord', at, on } : undefined;
  }
  return isMeantBesidePunctuation(passage, pair) ? { cause: 'punctuation', at, on } : undefined;
}

function nesting(pair: Pair, around: readonly Pair[], page: Page): Reason | undefined {
  const { open } = pair;
  const outer = around.findLast((other) => other.open.mark.length === open.mark.length && other.open.mark !== '~~');
  // 2*n*m is a product.
  if (!outer || open.mark === '~~' || /\w/.test(open.before) || !/\p{L}|\uFFFC|[`[]/u.test(open.after))
    return undefined;
  const nests = ({ emphasis }: Target): boolean => emphasis.nests(outer.open.mark.charAt(0), open.mark.charAt(0));
  const on = targetsWhere(page, (target) => works(outer, target) && works(pair, target) && !nests(target));
  return on.length > 0 ? { cause: 'nested', at: open, on } : undefined;
}

/** Editors write `**a****b**` for two stretches of bold text. */
function joint({ close }: Pair, next: Pair | undefined, page: Page): Reason | undefined {
  if (close.mark !== '**' || next?.open.mark !== '**' || next.open.from !== close.to) return undefined;
  // 138****1234
  if (/\d/.test(close.before) && /\d/.test(close.after)) return undefined;
  const on = targetsWhere(page, ({ emphasis }) => emphasis.readsWholeRuns);
  return on.length > 0 ? { cause: 'joined', at: close, on } : undefined;
}

/** The parser agrees that the mark is no part of code, math, a tag or an address. */
function isMarkup(passage: Passage, { from, range }: Mark): boolean {
  const { document } = passage;
  if (passage.shows(from)) return true;
  const type = document.inlineTokenAt(range[0])?.type ?? '';
  return /^(?:emphasis|strong|strikethrough)Sequence$/.test(type) && !isSample(document, range[0]);
}
