import type { EmphasisTraits, InlineTraits } from '../../engine/traits/inline.js';
import { stringAt, type Table } from '../../site/data.js';
import { COMMONMARK_INLINE } from '../commonmark/inline.js';

const SPACE = /\s/;
const WORD = /[\p{L}\p{N}]/u;

/** Python-Markdown lets a space stand inside a mark, unless the mark has one on its other side too. */
function works(mark: string, outer: string, inner: string): boolean {
  if (mark === '~~') return !SPACE.test(inner);
  return !(SPACE.test(outer) && SPACE.test(inner)) && !(mark.startsWith('_') && WORD.test(outer));
}

const PYTHON_EMPHASIS: EmphasisTraits = {
  opens: ({ mark, before, after }) => works(mark, before, after),
  closes: ({ mark, before, after }) => works(mark, after, before),
  // `*a *b* c*` shows no marks: it is two stretches of emphasis.
  nests: (outer, inner) => outer === '*' || inner === '*',
  readsWholeRuns: false,
};

export const MKDOCS_INLINE: InlineTraits = {
  ...COMMONMARK_INLINE,
  emphasis: PYTHON_EMPHASIS,
  spacesInAddresses: true,
  spacedReferences: true,
  definitionsInterruptText: true,
  fences: { closer: 'same', unclosed: 'text', tornBy: 'fence', oneWordInfo: false },
};

/** The marks that `smart_enable` keeps from working inside a word. */
const SMART_MARKS = new Map([
  ['underscore', '_'],
  ['asterisk', '*'],
  ['all', '_*'],
]);

/** `pymdownx.betterem` takes the place of Python-Markdown's emphasis. */
export function emphasisWith(extensions: ReadonlyMap<string, Table> | undefined): EmphasisTraits {
  const options = extensions?.get('pymdownx.betterem');
  if (!options) return PYTHON_EMPHASIS;
  const smartMarks = SMART_MARKS.get(stringAt(options, 'smart_enable') ?? 'underscore') ?? '';
  const worksBetter = (mark: string, outer: string, inner: string): boolean =>
    !SPACE.test(inner) && !(smartMarks.includes(mark.charAt(0)) && WORD.test(outer));
  return {
    opens: ({ mark, before, after }) => worksBetter(mark, before, after),
    closes: ({ mark, before, after }) => worksBetter(mark, after, before),
    nests: (outer, inner) => outer !== inner,
    readsWholeRuns: false,
  };
}
