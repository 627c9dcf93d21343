import { BLOCK_TAG_NAMES, VERBATIM_TAG_NAMES, VOID_TAG_NAMES } from '../../../document/html/names.js';

/** What matters of the output so far, on one path through a template. Paths with equal states are followed as one. */
export interface Printed {
  /** The first thing that a reader would see. */
  readonly lead: 'block' | 'inline' | 'unknown' | undefined;
  readonly hasTags: boolean;
  readonly hasBlock: boolean;
  /** A tag after the first one starts a line, with no indent. */
  readonly hasTagAtMargin: boolean;
  /** The open elements. One that a script reads as a diagram or formula counts as `code`. */
  readonly open: readonly string[];
  /** The start of a tag or comment that has not ended yet. */
  readonly pending: string;
  /** What stands on the current line, as Markdown would see it. */
  readonly line: 'nothing' | 'indent' | 'content';
  /** Whether Markdown would take the current line as part of a raw HTML block, which a blank line ends. */
  readonly inHtmlBlock: boolean;
}

export const NOTHING_PRINTED: Printed = {
  lead: undefined,
  hasTags: false,
  hasBlock: false,
  hasTagAtMargin: false,
  open: [],
  pending: '',
  line: 'nothing',
  inHtmlBlock: false,
};

/** The elements that end an open `<p>` in a browser. */
const ENDS_PARAGRAPH =
  /^(?:address|article|aside|blockquote|center|details|dialog|dir|div|d[ldt]|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|li|main|menu|nav|[ou]l|p|pre|search|section|summary|table)$/;
const UNSEEN = new Set(['script', 'style', 'link', 'meta', 'template', 'noscript']);
const READ_BY_SCRIPT = /mermaid|math|[\s"'a]tex\b|chart|diagram|uml\b|graphviz|markmap|sequence|\bcode\b/i;
const MARKDOWN_CODE = 'code in Markdown';
const CODE_OR_MATH_MARK = /`+|~{3,}|\$\$|\\[()[\]]/g;
const PIECE = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)?(?:(?<=[^<])[^>]*>?|$)|\n|[ \t\r]+|[^<\s]+|[^]/gi;

export function printText(before: Printed, text: string): Printed {
  let state: Printed = { ...before, pending: '' };
  for (const [piece, slash, name] of (before.pending + text).matchAll(PIECE)) {
    const isComment = piece.startsWith('<!--');
    const isTag = slash !== undefined && state.open.at(-1) !== MARKDOWN_CODE && !/[:@]/.test(name ?? '');
    if (isComment && !piece.endsWith('-->')) return { ...state, pending: '<!--' };
    if (isTag && !piece.endsWith('>')) return { ...state, pending: shorten(piece) };
    if (isComment) state = { ...state, line: 'content' };
    else if (isTag) state = printTag(state, name?.toLowerCase() ?? '', piece);
    else if (piece === '\n')
      state = { ...state, line: 'nothing', inHtmlBlock: state.inHtmlBlock && state.line === 'content' };
    else if (piece.trim() !== '') state = printWord(state, piece);
    else if (state.line === 'nothing') state = { ...state, line: 'indent' };
  }
  return state;
}

/** A template may also put its body between the marks of a fence, a code span or a formula. */
function printWord(before: Printed, word: string): Printed {
  const state = printValue(before, 'inline');
  const isInside = state.open.at(-1) === MARKDOWN_CODE;
  const toggles = (word.match(CODE_OR_MATH_MARK)?.length ?? 0) % 2 === 1;
  if (!toggles || (!isInside && isInCode(state))) return state;
  return { ...state, open: isInside ? state.open.slice(0, -1) : [...state.open, MARKDOWN_CODE] };
}

/** Optional attributes would otherwise double the number of paths, each. */
function shorten(tag: string): string {
  const name = /^<\/?\S*/.exec(tag)?.[0] ?? tag;
  return name === tag ? tag : `${name} ${READ_BY_SCRIPT.test(tag) ? 'code ' : ''}`;
}

export function printValue(state: Printed, kind: 'inline' | 'unknown'): Printed {
  // <h{{ .Get "level" }}> and <{{ $tag }}> have names that cannot be known.
  if (state.pending !== '')
    return /^<\/?[^\s!]*$/.test(state.pending) ? { ...state, pending: `${state.pending}x? ` } : state;
  const isSeen = !state.open.some((name) => UNSEEN.has(name));
  return { ...state, lead: state.lead ?? (isSeen ? kind : undefined), line: 'content' };
}

function printTag(state: Printed, name: string, tag: string): Printed {
  const startsBlock = state.line !== 'content' && BLOCK_TAG_NAMES.has(name) && !VERBATIM_TAG_NAMES.has(name);
  const hasTagAtMargin = state.hasTagAtMargin || (startsBlock && state.hasTags && state.line === 'nothing');
  const next: Printed = {
    ...state,
    hasTags: true,
    hasTagAtMargin,
    line: 'content',
    inHtmlBlock: state.inHtmlBlock || startsBlock,
  };
  if (tag.startsWith('</')) {
    const at = state.open.findLastIndex((open) => open === name || open === `code ${name}`);
    return at < 0 ? next : { ...next, open: state.open.slice(0, at) };
  }
  const isSeen = ![...state.open, name].some((open) => UNSEEN.has(open));
  const isBlock = isSeen && ENDS_PARAGRAPH.test(name);
  const kind = isBlock ? 'block' : name.includes('?') ? 'unknown' : 'inline';
  const staysOpen = !VOID_TAG_NAMES.has(name) && !tag.endsWith('/>');
  return {
    ...next,
    lead: state.lead ?? (isSeen ? kind : undefined),
    hasBlock: state.hasBlock || isBlock,
    open: staysOpen ? [...state.open, READ_BY_SCRIPT.test(tag) ? `code ${name}` : name] : state.open,
  };
}

/** Whether text that is printed now is code or data: in a tag, a comment, or an element such as `<pre>`. */
export function isInCode({ pending, open }: Printed): boolean {
  return (
    pending !== '' || open.some((name) => /^(?:code|pre$|kbd$|samp$|svg$)/.test(name) || VERBATIM_TAG_NAMES.has(name))
  );
}
