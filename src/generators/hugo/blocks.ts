import type { BlockTraits } from '../../engine/traits/blocks.js';
import { booleanAt, type Table } from '../../site/data.js';
import { COMMONMARK_BLOCKS } from '../commonmark/blocks.js';

export const HUGO_BLOCKS: BlockTraits = {
  ...COMMONMARK_BLOCKS,
  tables: { ...COMMONMARK_BLOCKS.tables, lazy: true, headCells: 'same-or-fewer' },
  frontMatter: { formats: ['yaml', 'toml', 'json'], onError: 'fails-build', duplicateKeys: false, closesLoosely: true },
  // The passthrough extension sees a formula only after its lines have been read as blocks.
  lacks: { admonition: {}, colonAttributes: {}, container: {}, displayMath: {}, spanAttributes: {} },
};

const SWITCHES = [
  ['footnote', 'extensions', 'footnote'],
  ['strikethrough', 'extensions', 'strikethrough'],
  ['task', 'extensions', 'tasklist'],
  ['headingId', 'parser', 'attribute', 'title'],
] as const;

/** What a site's settings switch off. Hugo reads alerts, but only a template of the site can show them. */
export function lacksWith(markup: Table | undefined, mayShowAlerts: boolean): BlockTraits['lacks'] {
  const lacks = { ...HUGO_BLOCKS.lacks };
  if (!mayShowAlerts) lacks.alert = { advice: 'Add a render-blockquote.html hook, or use bold text.' };
  for (const [syntax, ...path] of SWITCHES) {
    // The extras extension has a "~~" of its own, and asks for this one to be off.
    const isReplaced =
      syntax === 'strikethrough' && booleanAt(markup, 'goldmark', 'extensions', 'extras', 'delete', 'enable');
    if (booleanAt(markup, 'goldmark', ...path) === false && !isReplaced) {
      lacks[syntax] = { advice: `Switch on markup.goldmark.${path.join('.')}.` };
    }
  }
  return lacks;
}
