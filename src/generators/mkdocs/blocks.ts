import type { Addition, BlockTraits } from '../../engine/traits/blocks.js';
import { valueAt, type Table } from '../../site/data.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

const extension = (name: string, addedBy: RegExp): Addition => ({
  addedBy,
  advice: `Add "${name}" to markdown_extensions in mkdocs.yml.`,
});

const ATTRIBUTES = extension('attr_list', /attr/);

export const MKDOCS_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  lists: {
    nesting: 4,
    interruptsText: 'never',
    keepsStart: false,
    parenthesis: false,
    joinsKinds: true,
    numbersInterruptItems: true,
  },
  tables: {
    ...COMMONMARK_BLOCKS.tables,
    needsBlankLineAfter: ['paragraph'],
    blockBelow: 'becomes-row',
    emptyDelimiters: true,
    codeHidesPipes: true,
  },
  headings: {
    needsSpace: false,
    needsMargin: true,
    interruptsText: true,
    dashesBelowLines: 'rule',
    attributes: 'spaced',
  },
  fencesJoinText: true,
  isAlwaysExtended: true,
  lacks: {
    alert: { addedBy: /alert|callout|obsidian|(?:gh|gfm|github).admonition|quotes/, advice: 'Use "!!! note".' },
    colonAttributes: ATTRIBUTES,
    container: { addedBy: /container|custom_?blocks|mkdocstrings|mkautodoc|click|typer/, advice: 'Use "!!! note".' },
    footnote: extension('footnotes', /footnote|bibtex/),
    headingId: ATTRIBUTES,
    spanAttributes: ATTRIBUTES,
    strikethrough: extension('pymdownx.tilde', /tilde|del_ins|strike|gfm/),
    task: extension('pymdownx.tasklist', /task_?list|checklist|gfm/),
  },
};

/** What a site's extensions change. Where they cannot be known, any of them may be on. */
export function blocksWith(extensions: ReadonlyMap<string, Table> | undefined): BlockTraits {
  const has = (name: RegExp): boolean => !extensions || [...extensions.keys()].some((each) => name.test(each));
  const { lists, headings } = MKDOCS_BLOCKS;
  const isSane = has(/sane_lists|fancylists/);
  return {
    ...MKDOCS_BLOCKS,
    lists: {
      ...lists,
      nesting:
        has(/truly_sane_lists/) && valueAt(extensions?.get('mdx_truly_sane_lists'), 'nested_indent') !== 4 ? 'any' : 4,
      interruptsText: has(/breakless|prependnewline/) ? 'from-one' : 'never',
      keepsStart: isSane,
      parenthesis: has(/fancylists/),
      joinsKinds: !isSane,
      numbersInterruptItems: !isSane,
    },
    headings: { ...headings, needsSpace: extensions?.has('pymdownx.saneheaders') ?? false },
    fencesJoinText: has(/superfences/),
  };
}
