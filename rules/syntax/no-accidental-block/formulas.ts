import { describeTargets, linesOf, type Block, type Line, type Range } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Page } from '../../shared/page.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { targetsLacking } from '../shared/optional-syntax.js';
import type { Finding } from './messages.js';

const TEARS: readonly (readonly [block: string, start: RegExp])[] = [
  ['a heading', /^(?:=+|-+)(?=\s*$)/],
  ['a list', /^(?:[-+*]|1[.)])(?=[ \t]+\S)/],
  ['a quote', /^>/],
];

/** Where the blocks of a page are read before its math is, a line of a formula can start one. */
export function* checkFormulas(page: Page): Generator<Finding> {
  const { document } = page;
  if (!document.masked.includes('$$')) return;
  const engines = describeTargets(targetsLacking(page, 'displayMath'));
  if (!engines) return;
  for (const block of document.blocks) {
    if (block.kind !== 'math' || !isClosed(block)) continue;
    for (const line of linesOf(block).slice(1, -1)) {
      const finding = checkLine(page, line, engines);
      if (finding) yield finding;
    }
  }
}

const isClosed = ({ first, last }: Block): boolean => last !== first && last.content.includes('$$');

function checkLine({ document }: Page, line: Line, engines: string): Finding | undefined {
  const above = line.previous;
  const [block, start] = TEARS.find(([, each]) => each.test(line.content)) ?? [];
  const mark = start?.exec(line.content)?.[0];
  if (!above || above.blank || line.indent >= 4 || !block || !mark) return undefined;
  const range: Range = [line.textStart, line.textStart + mark.length];
  const rest = line.content.slice(mark.length).trimStart();
  const aboveEnd = skipSpacesBack(document.text, above.end);
  const moved = ` ${mark}${rest && document.text.slice(above.end, line.textStart)}`;
  // A comment would swallow the mark, and the opening fence has no room for it.
  const canMove = above !== line.block?.first && !above.content.includes('%');
  const offer = fixOrSuggest(
    false,
    'moveUp',
    canMove ? (fixer) => fixer.replaceTextRange([aboveEnd, line.end - rest.length], moved) : undefined,
  );
  return { range, messageId: 'formula', data: { engines, mark, block }, ...offer };
}
