import type { Range } from '../position.js';
import type { LexScope } from './shortcodes.js';
import { tagEndSearch, type TemplateLanguage } from './tag-end.js';
import type { TemplateTag } from './types.js';

type Tag = { -readonly [Key in keyof TemplateTag]: TemplateTag[Key] };

const KINDS = { '{{': 'output', '{%': 'statement', '{#': 'comment', '#}': 'comment' } as const;
const IRREGULAR_ENDS = new Map([
  ['ifAsync', 'endif'],
  ['asyncEach', 'endeach'],
  ['asyncAll', 'endall'],
]);

/** Finds the Liquid or Nunjucks tags of a page, and pairs each `x` with its `endx`. */
export function lexTemplateTags(scope: LexScope, language: TemplateLanguage): TemplateTag[] {
  const { text, isInCode } = scope;
  const tags: Tag[] = [];
  const findEnd = tagEndSearch(text, language);
  // Nunjucks rejects a `#}` that ends no comment, so that is a broken tag too.
  const delimiter = language === 'nunjucks' ? /\{[{%#]|#\}/g : /\{[{%]/g;
  delimiter.lastIndex = scope.from;
  const verbatimNames = new Set(language === 'liquid' ? ['raw'] : ['raw', 'verbatim']);
  for (let match = delimiter.exec(text); match; match = delimiter.exec(text)) {
    const start = match.index;
    if (isInCode && (/[<%]/.test(text.charAt(start + 2)) || isInCode(start))) continue;
    const kind = KINDS[match[0] as keyof typeof KINDS];
    const { terminated, offset } =
      match[0] === '#}' ? { terminated: false, offset: start + 2 } : findEnd(kind, start + 2);
    delimiter.lastIndex = offset;
    if (isInCode && !terminated) continue;

    const tag = readTag(scope, kind, [start, terminated ? offset : start + 2], terminated);
    tags.push(tag);
    if (verbatimNames.has(tag.name)) {
      const end = findVerbatimEnd(text, tag, language);
      if (end === undefined) verbatimNames.delete(tag.name);
      else delimiter.lastIndex = end;
    }
  }
  pairStatements(tags);
  return tags;
}

function readTag({ text, locator }: LexScope, kind: Tag['kind'], range: Range, terminated: boolean): Tag {
  const inside = terminated ? text.slice(range[0] + 2, range[1] - 2) : '';
  const content = inside.replace(/^-|-$/g, '').trim();
  return {
    type: 'templateTag',
    kind,
    name: kind === 'statement' ? (/^[\w-]+/.exec(content)?.[0] ?? '') : '',
    content,
    terminated,
    trimsWhitespace: inside.startsWith('-') || inside.endsWith('-'),
    range,
    position: locator.positionOf(range),
    partner: undefined,
  };
}

/** The start of the tag that ends a `raw` block. Nunjucks counts the `raw` tags inside; Liquid does not. */
function findVerbatimEnd(text: string, { name, range }: Tag, language: TemplateLanguage): number | undefined {
  const mark = new RegExp(`\\{%-?\\s*end${name}(?!\\w)[^%{]*%\\}|(\\{%\\s*${name}\\s*%\\})`, 'g');
  mark.lastIndex = range[1];
  let depth = 1;
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    if (match[1] === undefined) depth--;
    else if (language === 'nunjucks') depth++;
    if (depth === 0) return match.index;
  }
  return undefined;
}

/** The name of the tag that would end this one, if it opened a block. `{% set a = 1 %}` opens none. */
function endNameOf({ name, content }: TemplateTag): string | undefined {
  if (name === '' || (name === 'set' && content.includes('='))) return undefined;
  return IRREGULAR_ENDS.get(name) ?? `end${name}`;
}

function pairStatements(tags: readonly Tag[]): void {
  // What a `comment` block holds pairs with nothing outside it.
  const outerScopes: { comment: Tag; waiting: Map<string, Tag[]> }[] = [];
  let waiting = new Map<string, Tag[]>();
  for (const tag of tags) {
    const ended = tag.name === 'endcomment' ? outerScopes.pop() : undefined;
    const opening = ended?.comment ?? waiting.get(tag.name)?.pop();
    const endName = endNameOf(tag);
    if (opening) {
      opening.partner = tag;
      tag.partner = opening;
      waiting = ended?.waiting ?? waiting;
    } else if (tag.name === 'comment') {
      outerScopes.push({ comment: tag, waiting });
      waiting = new Map();
    } else if (endName !== undefined) {
      const others = waiting.get(endName) ?? [];
      others.push(tag);
      waiting.set(endName, others);
    }
  }
}

const BRANCH_STATEMENTS = new Set(['else', 'elsif', 'elif', 'elseif', 'when']);
const SWITCH_BRANCHES = new Set(['case', 'default']);

/** The second and later branches of each `if` or `case`: what they hold stands in place of the first branch. */
export function findAlternativeBranches(tags: readonly TemplateTag[]): Range[] {
  const branches: Range[] = [];
  const blocks: { opening: TemplateTag; sawFirst: boolean; branchStart?: number }[] = [];
  for (const tag of tags) {
    const block = blocks.at(-1);
    const isBranch = (block?.opening.name === 'switch' ? SWITCH_BRANCHES : BRANCH_STATEMENTS).has(tag.name);
    if (block && (isBranch || tag.partner === block.opening)) {
      if (block.branchStart !== undefined) branches.push([block.branchStart, tag.range[0]]);
      if (!isBranch) blocks.pop();
      else if (block.sawFirst) block.branchStart = tag.range[1];
      block.sawFirst = true;
    } else if (tag.partner && tag.partner.range[0] > tag.range[0]) {
      blocks.push({ opening: tag, sawFirst: tag.name !== 'case' && tag.name !== 'switch' });
    }
  }
  return branches.sort((a, b) => a[0] - b[0]);
}
