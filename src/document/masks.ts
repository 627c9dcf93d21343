import type { Dialect } from './dialect.js';
import type { EarlyIncludes } from './includes.js';
import { standsAlone } from './line-edges.js';
import type { Range } from './position.js';
import type { Shortcode, TemplateTag, Templates } from './templates/types.js';

/** A stretch of the source that the Markdown parser does not see. */
export interface Mask {
  readonly range: Range;
  /**
   * `word`: something is printed here. `silent`: nothing is, or a Markdown body begins or ends.
   * `joining`: nothing is printed, and the line itself goes too. `text`: it is printed as it stands.
   * In MDX, `block` is lines of JavaScript or JSX, `tag` a tag or a comment in text, and `braces` an expression there.
   */
  readonly role: 'word' | 'silent' | 'joining' | 'text' | 'block' | 'tag' | 'braces';
}

/** Block statements whose body stays part of the page. */
const TRANSPARENT_BLOCKS = new Set(['if', 'unless', 'case', 'for', 'raw', 'verbatim', 'block', 'with']);
const SILENT_STATEMENTS = new Set([
  ...TRANSPARENT_BLOCKS,
  ...['else', 'elsif', 'elif', 'elseif', 'when', 'break', 'continue', 'assign', 'set', 'import', 'from'],
  ...['comment', 'capture', 'macro'],
]);
const BRACKET_MATH =
  /(?<!\\)\\\((?:(?!\\\()[^`\r\n])*?\\\)|(?<!\\)\\\[(?:(?!\\\[)[^`\r\n]|(?:\r\n?|\n)(?=[ \t]*\S))*?\\\]/g;

/** What to hide from the parser, in source order and with no overlaps. */
export function findMasks(
  text: string,
  from: number,
  templates: Templates,
  dialect: Dialect,
  others: readonly Mask[],
): Mask[] {
  const candidates: Mask[] = [
    ...others,
    ...templates.shortcodes.flatMap((call) => masksOfCall(text, call, dialect)),
    ...templates.strayShortcodeTags.map(({ range }) => ({ range, role: 'word' as const })),
    ...templates.shortcodeFaults.map(({ tagRange }) => ({ range: tagRange, role: 'text' as const })),
    ...templates.escapedShortcodes.map((range) => ({ range, role: 'text' as const })),
    ...templates.templateTags.filter((tag) => tag.terminated).map(maskOfTag),
    ...(dialect.bracketMath ? masksOfMath(text, from) : []),
  ];
  return withoutOverlaps(candidates);
}

/** An include prints text that is not known. */
export function masksOfIncludes({ includes, silent }: EarlyIncludes): Mask[] {
  return [
    ...includes.map(({ range }): Mask => ({ range, role: 'word' })),
    ...silent.map((range): Mask => ({ range, role: 'silent' })),
  ];
}

export function withoutOverlaps(candidates: Mask[]): Mask[] {
  candidates.sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
  const masks: Mask[] = [];
  for (const mask of candidates) {
    const last = masks.at(-1);
    if (!last || last.range[1] <= mask.range[0]) masks.push(mask);
    else if (last.range[1] < mask.range[1])
      masks[masks.length - 1] = { ...last, range: [last.range[0], mask.range[1]] };
  }
  return masks;
}

function masksOfCall(text: string, call: Shortcode, dialect: Dialect): Mask[] {
  const { open, close } = call;
  // A `<` body is a document of its own, which the page can stand in for only when the tags have their own lines.
  const bodyIsVisible =
    close &&
    dialect.isMarkdownBody(call.name, call.form) &&
    (call.form === '%' || (standsAlone(text, open.range) && standsAlone(text, close.range)));
  if (!bodyIsVisible) return [{ range: call.range, role: 'word' }];
  return [open, close].map(({ range }) => ({ range, role: 'silent' }));
}

function maskOfTag(tag: TemplateTag): Mask {
  const name = tag.partner && tag.partner.range[0] < tag.range[0] ? tag.partner.name : tag.name;
  const end =
    tag.partner && !TRANSPARENT_BLOCKS.has(name) ? Math.max(tag.partner.range[1], tag.range[1]) : tag.range[1];
  const prints = tag.kind !== 'comment' && !SILENT_STATEMENTS.has(name);
  return { range: [tag.range[0], end], role: prints ? 'word' : tag.trimsWhitespace ? 'joining' : 'silent' };
}

function masksOfMath(text: string, from: number): Mask[] {
  return [...text.matchAll(BRACKET_MATH)]
    .filter(({ index }) => index >= from)
    .map(({ index, 0: math }) => ({ range: [index, index + math.length], role: 'word' }));
}
