import type { Dialect } from '../dialect.js';
import { forwardSearch } from '../forward-search.js';
import type { Range } from '../position.js';
import type { LexScope } from './shortcodes.js';
import type { TemplateTag } from './types.js';

type Tag = { -readonly [Key in keyof TemplateTag]: TemplateTag[Key] };

const KINDS = { '{{': 'output', '{%': 'statement', '{#': 'comment' } as const;
const VERBATIM_STATEMENTS = new Set(['raw', 'verbatim']);
/** Braces in two code spans, or in two paragraphs, are not one tag. */
const NOT_IN_A_GUESSED_TAG = /`|\{[{%]|(?:\n|\r(?!\n))[ \t>]*[\r\n]/;

/** Finds the Liquid or Nunjucks tags of a page, and pairs each `x` with its `endx`. */
export function lexTemplateTags(scope: LexScope, language: Dialect['templates']): TemplateTag[] {
  const { text, locator, isInCode } = scope;
  const tags: Tag[] = [];
  const findCloser = {
    output: forwardSearch(text, '}}'),
    statement: forwardSearch(text, '%}'),
    comment: forwardSearch(text, '#}'),
  };
  const opener = language === 'nunjucks' ? /\{[{%#]/g : /\{[{%]/g;
  opener.lastIndex = scope.from;
  const unclosedVerbatim = new Set<string>();
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const start = match.index;
    if (isInCode?.(start)) continue;
    const kind = KINDS[match[0] as keyof typeof KINDS];
    const closer = findCloser[kind](start + 2);
    const inside = closer < 0 ? '' : text.slice(start + 2, closer);
    if (isInCode && (closer < 0 || /^[<%]/.test(inside) || NOT_IN_A_GUESSED_TAG.test(inside))) continue;

    const range: Range = [start, closer < 0 ? start + 2 : closer + 2];
    const content = inside.replace(/^-|-$/g, '').trim();
    const name = kind === 'statement' ? (/^[\w-]+/.exec(content)?.[0] ?? '') : '';
    const trimsWhitespace = inside.startsWith('-') || inside.endsWith('-');
    const position = locator.positionOf(range);
    const terminated = closer >= 0;
    tags.push({
      type: 'templateTag',
      kind,
      name,
      content,
      terminated,
      trimsWhitespace,
      range,
      position,
      partner: undefined,
    });
    opener.lastIndex = range[1];

    if (VERBATIM_STATEMENTS.has(name) && !unclosedVerbatim.has(name)) {
      const end = new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, 'g');
      end.lastIndex = range[1];
      const endStart = end.exec(text)?.index;
      if (endStart === undefined) unclosedVerbatim.add(name);
      else opener.lastIndex = endStart;
    }
  }
  pairStatements(tags);
  return tags;
}

function pairStatements(tags: readonly Tag[]): void {
  const openByName = new Map<string, Tag[]>();
  for (const tag of tags) {
    if (tag.name === '') continue;
    const opening = tag.name.startsWith('end') ? openByName.get(tag.name.slice(3))?.pop() : undefined;
    if (opening) {
      opening.partner = tag;
      tag.partner = opening;
    } else if (openByName.has(tag.name)) {
      openByName.get(tag.name)?.push(tag);
    } else {
      openByName.set(tag.name, [tag]);
    }
  }
}

const BRANCH_STATEMENTS = new Set(['else', 'elsif', 'elif', 'elseif', 'when']);

/** The second and later branches of each `if` or `case`: what they hold stands in place of the first branch. */
export function findAlternativeBranches(tags: readonly TemplateTag[]): Range[] {
  const branches: Range[] = [];
  const blocks: { opening: TemplateTag; sawFirst: boolean; branchStart?: number }[] = [];
  for (const tag of tags) {
    const block = blocks.at(-1);
    const isBranch = BRANCH_STATEMENTS.has(tag.name);
    if (block && (isBranch || tag.partner === block.opening)) {
      if (block.branchStart !== undefined) branches.push([block.branchStart, tag.range[0]]);
      if (!isBranch) blocks.pop();
      else if (block.sawFirst) block.branchStart = tag.range[1];
      block.sawFirst = true;
    } else if (tag.partner && tag.partner.range[0] > tag.range[0]) {
      blocks.push({ opening: tag, sawFirst: tag.name !== 'case' });
    }
  }
  return branches.sort((a, b) => a[0] - b[0]);
}
