import { basename, join } from 'node:path';
import { htmlTagNames } from 'html-tag-names';
import { Document } from '../../document/document.js';
import { LimitError } from '../../document/limits.js';
import { contains } from '../../document/position.js';
import { guessCodeSpans } from '../../document/scan/code-spans.js';
import { isMarkdownName } from '../../files/paths.js';
import type { Disk } from '../disk.js';
import { headOf, readHead } from '../links/front-matter.js';
import type { PageFile } from '../page-file.js';

const SAMPLE_SIZE = 8;
const PAGE_FIELD =
  /^[ \t]{0,2}"?(title|linkTitle|layout|slug|permalink|sidebar\w*|weight|nav_order|uid|template|page_title|ms\.\w+|redirect_from|aliases|draft)"?[ \t]*[:=]/m;

const PROMPT =
  /(?:^|\/)(?:\.(?:agents?|claude|codex|cursor|gemini|opencode|windsurf)|prompts|skills)\/|(?:^|\/)(?:AGENTS|CLAUDE|GEMINI|SKILL)\.md$|[.-](?:prompt|instructions|agent|chatmode)\.md$/;
const ANY_TAG = /<\/?([a-z][\w-]*)(?: [^<>\n]{0,200})?>/gi;
/** How far a code span around a match is looked for, so that a very long line costs no more. */
const NEARBY = 1000;

type Syntax = readonly [name: string, pattern: RegExp];

/** Each starts a line, where a mention in running text or in a code span is unlikely. */
const FOREIGN_SYNTAX: readonly Syntax[] = [
  ['a heading ID in braces', /^#{1,6}[ \t].{0,300}\{[: ]*(?:#[^\s{}][^{}\n]{0,100}|\/\*.{1,100}\*\/ ?)\}[ \t]*$/gm],
  ['an attribute list', /^[ \t>]{0,40}\{::?[ \t]*[.#\w]/gm],
  ['a ::: block', /^[ \t>]{0,40}:{3,}[ \t]*[\w{]/gm],
  [
    'an admonition or a tab',
    /^[ \t]{0,40}(?:(?:!!!|\?\?\?\+?) [a-z]+(?: +["a-z].*)?[ \t]*$|=== "|\/{3,} [a-z]+(?: \||$))/gim,
  ],
  ['an import', /^import (?:.{1,300} from )?["'][^"'\n]+["'];?$/gm],
  ['a template tag', /^[ \t]{0,40}(?:\{%-? ?[a-z]|\{\{ ?[<%#]|\{\{-? ?(?:\.|template |define |range |if )|<%[=-]? )/gm],
  ['a directive', /^(?:```+\{[a-z][\w-]*[}, ]|\([\w.:-]+\)=$|\[!(?:INCLUDE|code-)|-+8<-+|\[\[?_?TOC_?\]\]?$)/gim],
  ['an attribute of Vue', /^[ \t]{0,40}<[a-z][\w-]*\s[^<>\n]{0,300}?(?<=\s)(?:@[a-z]|v-[a-z])[\w:.-]*="/gm],
  ['a component', /^[ \t]{0,40}<(?:\/([A-Z][a-z][\w.]*)>|([A-Z][a-z][\w.]*)(?:\s[^<>]{0,500})?\/>)/gm],
];

/** Attributes after a link, and `markdown="1"` on a tag. On a single page they may be a slip. */
const FOREIGN_HABIT = /\)\{(?::| ?[.#]| ?\w+=)|\smarkdown(?:=["']?(?:1|block|span)\b|>)/;

/** The key in a page's front matter that only a site generator has a use for. */
export function pageFieldIn(file: PageFile): string | undefined {
  return PAGE_FIELD.exec(headOf(file.text()))?.[1];
}

/** Whether most of the pages in a folder have such a key, judged by a few of them. */
export function holdsSitePages(folder: string, disk: Disk): boolean {
  const sample = [...(disk.list(folder)?.keys() ?? [])].filter(isMarkdownName).slice(0, SAMPLE_SIZE);
  if (sample.length < SAMPLE_SIZE / 2) return false;
  const withField = sample.filter((name) => PAGE_FIELD.test(readHead(disk, join(folder, name))));
  return withField.length >= sample.length * 0.75;
}

/** The name of some syntax, outside code, that GitHub would show as text. */
export function foreignSyntaxIn(file: PageFile): string | undefined {
  if (/^\+{3}\r?\n\s*[\w"[]/.test(file.text() ?? '')) return 'front matter in TOML';
  return /^_index\./.test(basename(file.path)) ? 'the name of a section page' : firstOutsideCode(FOREIGN_SYNTAX, file);
}

/** Whether prose, with its code taken out, seems to have such syntax. That tells nothing of one page, and much of many. */
export function hasForeignMarks(prose: string): boolean {
  return FOREIGN_HABIT.test(prose) || FOREIGN_SYNTAX.some(([, pattern]) => prose.search(pattern) >= 0);
}

/** A model reads a prompt as source, and tags such as `<example>` or `<TOPIC>` are markup for it. */
export function isPromptWithTags(file: PageFile, pathInRepository: string): boolean {
  return PROMPT.test(pathInRepository) && firstOutsideCode([['a tag', ANY_TAG]], file) !== undefined;
}

/** A pattern may capture the name of a tag, which then counts only if HTML has no such element. */
function firstOutsideCode(kinds: readonly Syntax[], file: PageFile): string | undefined {
  const text = file.text() ?? '';
  let document: Document | undefined;
  const isLive = ({ index, 1: name, 2: otherName }: RegExpExecArray): boolean => {
    if (htmlTagNames.includes((name ?? otherName ?? '').toLowerCase())) return false;
    const line = (document ??= new Document(text)).lineAt(index);
    if (line.kind === 'frontMatter') return false;
    if (line.isCode || line.block?.htmlKind === 'comment' || line.block?.htmlKind === 'raw') return false;
    return !guessCodeSpans(text, [Math.max(line.start, index - NEARBY), Math.min(line.end, index + NEARBY)]).some(
      (span) => contains(span, index),
    );
  };
  try {
    return kinds.find(([, pattern]) => [...text.matchAll(pattern)].some(isLive))?.[0];
  } catch (error) {
    // Linting the page meets the same limit, and reports it.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
