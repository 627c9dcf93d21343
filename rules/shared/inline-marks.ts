import type { Document, Range } from '../../src/rule-api.js';

export type InlineSyntax = 'bold text' | 'emphasis' | 'strikethrough' | 'code span' | 'link' | 'image' | 'footnote';

export interface InlineMark {
  readonly syntax: InlineSyntax;
  readonly range: Range;
}

/** Stands for a tag or for code: it is neither space, nor a letter, nor punctuation. */
export const HIDDEN = '\uFFFC';

// Each run has a bound, which keeps the search linear on a line full of openers.
const wrapped = (characters: string): string =>
  String.raw`(?:[^${characters}\r\n]|(?:\r\n?|\n)(?![\s>]*[\r\n])){0,500}?`;
const LABEL = String.raw`\[(?:[^[\]]|\[[^[\]]{0,300}\]){0,500}\]`;
const DESTINATION = String.raw`\((?:[^\s()]|\([^\s()]{0,100}\)){1,2000}(?:\s+"[^"\n]{0,300}")?\)`;
const OPENS = String.raw`(?<![^\s${HIDDEN}([{"'“‘—–])`;
const CLOSES = String.raw`(?![^\s${HIDDEN})\]}"'”’—–.,;:!?])`;
const LETTER = String.raw`[\p{L}\p{N}${HIDDEN}]`;

const PATTERNS = {
  skipped: String.raw`\\[^\s(\[]|\$\$[^$]{1,2000}\$\$|\$(?![\s\d])[^$\n]{1,200}(?<!\s)\$|\\\([^\n]{1,300}?\\\)|\\\[[^\]]{1,500}\\\]|\\\[`,
  code: String.raw`(?<!\x60)(?<ticks>\x60{1,3})(?![\x60'])${wrapped('\\x60')}(?<!\x60)\k<ticks>(?!\x60)`,
  link: String.raw`!?${LABEL}${DESTINATION}|<(?:https?:\/\/[^\s<>]{1,2000}|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,9})>`,
  reference: String.raw`!?(?:(?<![\w\]])|(?=\[\^))\[(?<text>[^[\]\n]{1,200})\](?:\[(?<label>[^[\]\n]{0,200})\])?`,
  bold: String.raw`(?<![\w*/])(?<stars>\*{2,3})(?![\s*/,.)])${wrapped('')}(?<![\s*/])\k<stars>(?!\*)|${OPENS}__(?=${LETTER})(?!\w+__)${wrapped('_')}(?<!\s)__${CLOSES}`,
  emphasis: String.raw`${OPENS}(?<star>[*_])(?=${LETTER})${wrapped('*_')}(?<![\s(/\\-])\k<star>${CLOSES}(?!\.\w)`,
  strikethrough: String.raw`(?<!~)~~(?![\s~])${wrapped('~')}(?<!\s)~~(?!~)`,
};
const ANY = new RegExp(
  Object.entries(PATTERNS)
    .map(([name, pattern]) => `(?<${name}>${pattern})`)
    .join('|'),
  'gu',
);

/**
 * The outermost inline Markdown in some prose, which starts at the offset `base`. Stray `*` and `_` do not count. With
 * no document to look labels up in, each `[a][b]` does.
 */
export function findInlineMarks(prose: string, base: number, document?: Document): InlineMark[] {
  const marks: InlineMark[] = [];
  for (const { index, 0: source, groups = {} } of prose.matchAll(ANY)) {
    const syntax = syntaxOf(source, groups, prose[index - 1] ?? '', document);
    if (syntax) {
      marks.push({ syntax, range: [base + index, base + index + source.length] });
    } else if (groups.text) {
      marks.push(...findInlineMarks(groups.text, base + index + source.indexOf('[') + 1, document));
    }
  }
  return marks;
}

function syntaxOf(
  source: string,
  groups: Partial<Record<string, string>>,
  before: string,
  document: Document | undefined,
): InlineSyntax | undefined {
  const linkOrImage = source.startsWith('!') ? 'image' : 'link';
  // ``Quotes'' in the manner of TeX are no code.
  if (groups.code) return /[^\s`]/.test(source) && !/^``\w.*''/.test(source) ? 'code span' : undefined;
  // handlers[0](event) is a call.
  if (groups.link) return /[\w\]]/.test(before) && !/\]\(.*[/#]/.test(source) ? undefined : linkOrImage;
  if (groups.text) {
    const label = groups.label === undefined || groups.label === '' ? groups.text : groups.label;
    if (!(document ? document.defines(label) : groups.label !== undefined)) return undefined;
    return label.startsWith('^') ? 'footnote' : linkOrImage;
  }
  if (groups.bold) return 'bold text';
  return groups.emphasis ? 'emphasis' : groups.strikethrough ? 'strikethrough' : undefined;
}
