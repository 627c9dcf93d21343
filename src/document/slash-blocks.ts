import type { Range } from './position.js';
import { swallowsMarkdown } from './scan/fence-finder.js';
import { linesOf, type Block, type Line } from './scan/line.js';
import { SLASH_FENCE } from './scan/patterns.js';

/** A MkDocs block from `/// name | argument` to the `///` of the same length. */
export interface SlashBlock {
  readonly name: string;
  readonly argument: string;
  readonly open: Line;
  readonly close: Line | undefined;
  /** The opening line alone when nothing closes it. */
  readonly range: Range;
}

/** CommonMark lets an HTML block run on to a blank line. Python-Markdown sees the `///` under an `<img>` or a `</div>`. */
function possibleFencesIn(block: Block): Line[] {
  if (block.kind === 'slashFence') return [block.first];
  return swallowsMarkdown(block) ? linesOf(block).filter((line) => line.indent < 4) : [];
}

export function pairSlashFences(blocks: readonly Block[]): SlashBlock[] {
  const paired: { -readonly [Key in keyof SlashBlock]: SlashBlock[Key] }[] = [];
  const openByFence = new Map<string, typeof paired>();
  for (const line of blocks.flatMap(possibleFencesIn)) {
    const [, fence, name, argument = ''] = SLASH_FENCE.exec(line.content) ?? [];
    if (fence === undefined) continue;
    const open = openByFence.get(fence) ?? [];
    openByFence.set(fence, open);
    if (name === undefined) {
      const block = open.pop();
      if (block) Object.assign(block, { close: line, range: [block.range[0], line.end] });
    } else {
      const block = {
        name,
        argument: argument.trim(),
        open: line,
        close: undefined,
        range: [line.textStart, line.end] as const,
      };
      open.push(block);
      paired.push(block);
    }
  }
  return paired;
}
