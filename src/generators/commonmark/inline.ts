import type { EmphasisTraits, InlineTraits } from '../../engine/traits/inline.js';

const SPACE = /[\p{Zs}\t\r\n\f]/u;
/** The engines differ on symbols past the basic plane, such as emoji, so those count as letters. */
const PUNCTUATION_OR_SYMBOL = /\p{P}|(?=[\0-\uFFFF])\p{S}/u;
const CJK = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{scx=Bopo}\u3000-\u303F\uFE30-\uFE6F\uFF01-\uFFEE]/u;

/** CommonMark's rule: a mark with punctuation on its inner side needs a space or more punctuation on its outer side. */
export function flanking(punctuation: RegExp, isExempt: (character: string) => boolean = () => false): EmphasisTraits {
  const flanks = (outer: string, inner: string): boolean =>
    !SPACE.test(inner) &&
    (!punctuation.test(inner) || SPACE.test(outer) || punctuation.test(outer) || isExempt(outer) || isExempt(inner));
  const works = (mark: string, outer: string, inner: string): boolean =>
    flanks(outer, inner) && (!mark.startsWith('_') || SPACE.test(outer) || punctuation.test(outer));
  return {
    opens: ({ mark, before, after }) => works(mark, before, after),
    closes: ({ mark, before, after }) => works(mark, after, before),
    nests: () => true,
    readsWholeRuns: true,
  };
}

export const COMMONMARK_INLINE: InlineTraits = {
  emphasis: flanking(PUNCTUATION_OR_SYMBOL),
  spacesInAddresses: false,
  spacesInDefinitions: false,
  spacedReferences: false,
  definitionsInterruptText: false,
  headingsDefineLabels: false,
  loneBacktickOpens: true,
  fences: { closer: 'as-long', unclosed: 'code', tornBy: 'item', oneWordInfo: false },
};

/** With a `cjk-friendly` plugin, punctuation is no obstacle beside Chinese, Japanese or Korean text. */
export const CJK_FRIENDLY_EMPHASIS: EmphasisTraits = flanking(PUNCTUATION_OR_SYMBOL, (character) =>
  CJK.test(character),
);
