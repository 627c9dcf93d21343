import { parse } from 'micromark';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item';
import type { Extension, ParseContext } from 'micromark-util-types';
import type { Dialect } from '../dialect.js';
import { maskedMdx } from '../mdx/filler.js';
import { corrections } from './corrections.js';
import { htmlSyntax } from './html-syntax.js';
import { colonFences, snippets } from './line-syntax.js';
import { mathSyntax } from './math-syntax.js';
import { definitionLists, mkdocsBlocks } from './mkdocs-syntax.js';

interface Feature {
  readonly extension: () => Extension;
  readonly isNeeded: (source: string, dialect: Dialect) => boolean;
}

/** Each extension slows every character down, so it is on only for text that holds its syntax. */
const FEATURES: readonly Feature[] = [
  { extension: gfmTable, isNeeded: (source) => /[|:][ \t]*-|-[ \t]*[|:]/.test(source) },
  { extension: gfmFootnote, isNeeded: (source) => source.includes('[^') },
  { extension: gfmStrikethrough, isNeeded: (source) => source.includes('~') },
  { extension: gfmTaskListItem, isNeeded: (source) => /\[[\sxX]+\]/.test(source) },
  { extension: gfmAutolinkLiteral, isNeeded: (source) => /https?:\/\/|www\.|@/i.test(source) },
  { extension: mathSyntax, isNeeded: (source) => source.includes('$') },
  { extension: () => colonFences, isNeeded: (_source, dialect) => dialect.containers !== undefined },
  { extension: () => snippets, isNeeded: (_source, dialect) => dialect.includes === 'comments' },
  { extension: () => mkdocsBlocks, isNeeded: (_source, dialect) => dialect.mkdocsBlocks },
  { extension: () => maskedMdx, isNeeded: (_source, dialect) => dialect.mdx !== undefined },
  { extension: () => definitionLists, isNeeded: (_source, dialect) => dialect.definitionLists },
  { extension: () => ({ disable: { null: ['codeIndented'] } }), isNeeded: (_source, dialect) => !dialect.indentedCode },
];

export function extensionsFor(source: string, dialect: Dialect): Extension[] {
  const needed = FEATURES.filter(({ isNeeded }) => isNeeded(source, dialect));
  return [...needed.map(({ extension }) => extension()), htmlSyntax(dialect), corrections];
}

/** Setting a parser up costs more than parsing a short paragraph, so idle ones are kept, by their set of features. */
const idleParsers = new Map<number, ParseContext | undefined>();

export function withParser<Result>(source: string, dialect: Dialect, use: (parser: ParseContext) => Result): Result {
  const key = FEATURES.reduce(
    (bits, { isNeeded }) => bits * 2 + Number(isNeeded(source, dialect)),
    dialect.vue ? 1 : 0,
  );
  const parser = idleParsers.get(key) ?? parse({ extensions: extensionsFor(source, dialect) });
  // To delete the key would make the map allocate its table anew every few calls.
  idleParsers.set(key, undefined);
  try {
    return use(Object.assign(parser, { lazy: {}, defined: [], gfmFootnotes: [] }));
  } finally {
    idleParsers.set(key, Object.assign(parser, { defined: [], gfmFootnotes: [] }));
  }
}
