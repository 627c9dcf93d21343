import { describeTargets, type Block, type Line } from '../../../src/rule-api.js';
import { appliesToNextLine } from '../../shared/attached-comment.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { type Check } from '../../shared/page.js';
import { modeOf } from '../../shared/content-mode.js';

/** Some engines lose a table or a list that touches a comment. */
export function checkComment({ first, last }: Block, page: Check<'comment' | 'separate'>): void {
  const { document, targets, report } = page;
  function requireGap(block: 'table' | 'list', gapAbove: Line): void {
    // In a raw element the block shows as text whatever it touches.
    const around = document.elementAt(first.textStart);
    const affected = targets.filter(
      (target) => target.needsBlankLineBesideHtml.includes(block) && modeOf(around, target, page) === 'block',
    );
    if (affected.length === 0) return;
    const range = [first.textStart, last.end] as const;
    const isDirective = gapAbove !== first && appliesToNextLine(document.getText(range));
    const offer = fixOrSuggest(!isDirective, 'separate', (fixer) => fixer.insertBlankLineBefore(gapAbove));
    report({ range, messageId: 'comment', data: { block, engines: describeTargets(affected) }, ...offer });
  }

  const [above, below] = [first.previous, last.next];
  // Between two rows the comment has to move, which no-broken-comment sees to.
  const endsTable = above?.kind === 'table' && above.container === first.container && !below?.content.includes('|');
  if (endsTable) requireGap('table', first);
  if (!below || below.continued !== last.container) return;
  if (below.kind === 'table') requireGap('table', below);
  else if (below.container?.type === 'listItem' && !last.container) requireGap('list', below);
}
