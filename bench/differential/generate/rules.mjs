// For each rule: the makers of blocks and of inline text that bear on it, and the values to try for each option.

const FLAG = [true, false];
const HEADINGS = 'heading heading underlined nearHeading';
const LISTS = 'bullets bullets numbers';
const CODE = 'fence fence indented';
const TITLE = ['', '^\\s*name:', '^\\s*title\\s*[:=]'];
const MARKS = ['consistent', 'asterisk', 'underscore'];
const PUNCTUATION = ['', '?', '.:', '!。]'];
const SPACES = [1, 2, 3];
const LINES = [-1, 0, 1, 2, [0, 1, 2, 1, 1, 1], [2, -1]];
const LENGTHS = [0, 20, 40, 100];
const HEADING_STYLES = ['consistent', 'atx', 'atx_closed', 'setext', 'setext_with_atx', 'setext_with_atx_closed'];
const PIPE_STYLES = [
  'consistent',
  'per_table',
  'leading_only',
  'trailing_only',
  'leading_and_trailing',
  'no_leading_or_trailing',
];
const OUTLINES = [
  [],
  ['# Tide'],
  ['*'],
  ['+', '## Tide'],
  ['?', '## tide', '*'],
  ['*', '## Moss river', '+'],
  ['?', '?'],
  ['% ^t', '*', '*'],
  ['^', '%% .', '^', '% .'],
  ['?', '^', '?', '%% e', '^'],
];

const blocks = (names, options = {}) => ({ blocks: names.split(' '), inline: ['plain'], options });
const inline = (names, options = {}, around = 'paragraph') => ({
  blocks: around.split(' '),
  inline: names.split(' '),
  options,
});
const flags = (...names) => Object.fromEntries(names.map((name) => [name, FLAG]));

export const RULES = {
  MD001: blocks(HEADINGS, { front_matter_title: TITLE }),
  MD003: blocks(HEADINGS, { style: HEADING_STYLES }),
  MD004: blocks(LISTS, { style: ['consistent', 'asterisk', 'plus', 'dash', 'sublist'] }),
  MD005: blocks(`${LISTS} numbers`),
  MD007: blocks(`${LISTS} quote`, { indent: [2, 3, 4], start_indented: FLAG, start_indent: [1, 2, 3] }),
  MD009: blocks(`paragraph ${LISTS} fence`, {
    br_spaces: [0, 1, 2, 3],
    ...flags('code_blocks', 'list_item_empty_lines', 'strict'),
  }),
  MD010: inline(
    'tab',
    { code_blocks: FLAG, ignore_code_languages: [['js'], ['SH', 'text']], spaces_per_tab: [0, 2, 4] },
    `paragraph ${CODE}`,
  ),
  MD011: inline('reversed'),
  MD012: blocks(`paragraph quote ${CODE}`, { maximum: [1, 2, 3] }),
  MD013: inline(
    'long long link emphasis',
    {
      ...{ line_length: LENGTHS, heading_line_length: LENGTHS, code_block_line_length: LENGTHS },
      ...flags('code_blocks', 'tables', 'headings', 'strict', 'stern'),
    },
    'paragraph heading fence table definitions',
  ),
  MD014: blocks('shell'),
  MD018: blocks(HEADINGS),
  MD019: blocks(HEADINGS),
  MD020: blocks(HEADINGS),
  MD021: blocks(HEADINGS),
  MD022: blocks(HEADINGS, { lines_above: LINES, lines_below: LINES, include_front_matter: FLAG }),
  MD023: blocks(`${HEADINGS} quote`),
  MD024: blocks(HEADINGS, flags('siblings_only')),
  MD025: blocks(HEADINGS, { front_matter_title: TITLE, level: [1, 2] }),
  MD026: blocks(HEADINGS, { punctuation: PUNCTUATION }),
  MD027: blocks('quote quote bullets', flags('list_items')),
  MD028: blocks('quote'),
  MD029: blocks('numbers', { style: ['one', 'ordered', 'one_or_ordered', 'zero'] }),
  MD030: blocks(LISTS, { ul_single: SPACES, ol_single: SPACES, ul_multi: SPACES, ol_multi: SPACES }),
  MD031: blocks('fence fence bullets quote', flags('list_items')),
  MD032: blocks(`${LISTS} quote paragraph`),
  MD033: inline(
    'html image',
    { allowed_elements: [['b'], ['BR', 'div', 'img']], table_allowed_elements: [[], ['br'], ['B', 'kbd']] },
    'paragraph table html',
  ),
  MD034: inline('url'),
  MD035: blocks('rule', { style: ['consistent', '---', '***', '* * *'] }),
  MD036: blocks('emphasisLine', { punctuation: ['', '?', '.:', '!。'] }),
  MD037: inline('spacedEmphasis spacedEmphasis emphasis'),
  MD038: inline('code'),
  MD039: inline('spacedLink', {}, 'paragraph paragraph definitions'),
  MD040: blocks('fence', { allowed_languages: [[], ['js'], ['sh', 'text']], language_only: FLAG }),
  MD041: blocks(`${HEADINGS} html`, { allow_preamble: FLAG, front_matter_title: TITLE, level: [1, 2] }),
  MD042: inline('link link exactReference', {}, 'paragraph paragraph definitions'),
  MD043: blocks(HEADINGS, { headings: OUTLINES, match_case: FLAG }),
  MD044: inline(
    'name',
    {
      names: [
        ['JavaScript', 'GitHub'],
        ['GitHub', 'github.com', 'Node.js', '.NET'],
        ['javascript', 'JavaScript'],
      ],
      ...flags('code_blocks', 'html_elements'),
    },
    'paragraph paragraph fence html',
  ),
  MD045: inline('image', {}, 'paragraph paragraph html definitions'),
  MD046: blocks(CODE, { style: ['consistent', 'fenced', 'indented'] }),
  MD047: blocks('paragraph'),
  MD048: blocks('fence', { style: ['consistent', 'backtick', 'tilde'] }),
  MD049: inline('emphasis', { style: MARKS }),
  MD050: inline('emphasis', { style: MARKS }),
  MD051: inline(
    'fragment fragment html',
    { ignore_case: FLAG, ignored_pattern: ['', '^figure-', 'i'] },
    'paragraph paragraph heading heading underlined definitions',
  ),
  MD052: inline(
    'reference',
    { ignored_labels: [[], ['one', 'Two'], ['nowhere']], shortcut_syntax: FLAG },
    'paragraph paragraph definitions footnote',
  ),
  MD053: inline('reference', { ignored_definitions: [[], ['one', 'Two']] }, 'paragraph definitions footnote'),
  MD054: inline(
    'link exactReference autolink',
    flags('autolink', 'inline', 'full', 'collapsed', 'shortcut', 'url_inline'),
    'paragraph paragraph definitions',
  ),
  MD055: blocks('table', { style: PIPE_STYLES }),
  MD056: blocks('table'),
  MD058: blocks('table quote'),
  MD059: inline('vagueLink', { prohibited_texts: [[], ['go', 'Here too!']] }, 'paragraph paragraph definitions'),
  MD060: blocks('table', { style: ['any', 'aligned', 'compact', 'tight'], aligned_delimiter: FLAG }),
};
