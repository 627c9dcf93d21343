import { htmlVoidElements } from 'html-void-elements';
import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name';

/** Names that start an HTML block in CommonMark wherever they lead a line. */
export const BLOCK_TAG_NAMES: ReadonlySet<string> = new Set([...htmlBlockNames, ...htmlRawNames]);

export const VOID_TAG_NAMES: ReadonlySet<string> = new Set(htmlVoidElements);

/** Elements whose content a browser takes as text, tags and comments included. */
export const RAW_TEXT_TAG_NAMES: ReadonlySet<string> = new Set(['script', 'style', 'textarea']);

/** A browser takes the content of these as text too. Authors often leave them open, or use their names as placeholders. */
export const RARE_RAW_TEXT_TAG_NAMES: ReadonlySet<string> = new Set(['iframe', 'noembed', 'noframes', 'title', 'xmp']);

/** Elements whose white space is content. */
export const VERBATIM_TAG_NAMES: ReadonlySet<string> = new Set(htmlRawNames);

/** Elements that sit in a line of text, even when their tag has a line to itself. */
// prettier-ignore
export const TEXT_LEVEL_TAG_NAMES: ReadonlySet<string> = new Set([
  'a', 'abbr', 'b', 'bdi', 'bdo', 'big', 'button', 'cite', 'code', 'del', 'dfn', 'em', 'font', 'i', 'ins', 'kbd',
  'label', 'mark', 'q', 's', 'samp', 'small', 'span', 'strike', 'strong', 'sub', 'sup', 'time', 'tt', 'u', 'var',
]);

/** At the start of a line of a Vue page, every other name starts a block. The letter case counts. */
// prettier-ignore
export const VUE_INLINE_TAG_NAMES: ReadonlySet<string> = new Set([
  'a', 'abbr', 'acronym', 'audio', 'b', 'bdi', 'bdo', 'big', 'br', 'button', 'canvas', 'cite', 'code', 'data',
  'datalist', 'del', 'dfn', 'em', 'embed', 'i', 'img', 'input', 'ins', 'kbd', 'label', 'map', 'mark', 'meter',
  'noscript', 'object', 'output', 'picture', 'progress', 'q', 'ruby', 's', 'samp', 'script', 'select', 'small', 'span',
  'strong', 'sub', 'sup', 'svg', 'textarea', 'time', 'tt', 'u', 'var', 'video', 'wbr',
]);

const CELLS = ['td', 'th'];
const TABLE_PARTS = [...CELLS, 'tr', 'thead', 'tbody', 'tfoot', 'caption', 'colgroup'];

/** For an opening tag, the open elements that it ends. */
export const ENDED_BY_OPENING: ReadonlyMap<string, readonly string[]> = new Map([
  ['p', ['p']],
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['rt', ['rt', 'rp']],
  ['rp', ['rt', 'rp']],
  ['option', ['option']],
  ['optgroup', ['option', 'optgroup']],
  ['td', CELLS],
  ['th', CELLS],
  ['tr', [...CELLS, 'tr', 'caption', 'colgroup']],
  ['thead', TABLE_PARTS],
  ['tbody', TABLE_PARTS],
  ['tfoot', TABLE_PARTS],
  ['body', ['head']],
]);

/** For an element whose start tag may be left out, the elements that make a browser put it in. */
export const IMPLIED_BY_CHILD: ReadonlyMap<string, readonly string[]> = new Map([
  ['tbody', ['tr', ...CELLS]],
  ['tr', CELLS],
  ['colgroup', ['col']],
]);

/** Elements whose end tag may be left out. */
export const OPTIONAL_END_TAG_NAMES: ReadonlySet<string> = new Set(
  [...ENDED_BY_OPENING.values(), 'html', 'body'].flat(),
);
