import type { FixFunction, Target } from '../../../src/rule-api.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { modeOf } from '../../shared/content-mode.js';
import { derailingFences, elementAboveFence } from '../../shared/derailing-fences.js';
import { tagAndEngines } from '../../shared/elements.js';

/** A fence that touches a tag and holds a blank line. One fix frees them all, since each hides the next. */
export function checkDerailingFences(page: Check<'both' | 'blankLines'>): void {
  const { document, targets, report } = page;
  const found = derailingFences(document).flatMap((range) => {
    const holder = document.lineAt(range[0]).kind === 'html' ? elementAboveFence(range, document) : undefined;
    const shows = (target: Target): boolean =>
      endsAtBlankLine(target) || (!target.fencesBeforeHtml && modeOf(holder, target, page) !== 'block');
    const engines = holder ? targets.filter(shows) : [];
    return holder && engines.length > 0 ? [{ range, holder, engines }] : [];
  });
  const fix: FixFunction = (fixer) =>
    found.map(({ range }) => ({ ...fixer.insertBlankLineBefore(range), holdsUntil: document.text.length }));
  found.forEach(({ range: [start], holder, engines }, index) => {
    report({
      range: [start, document.lineAt(start).end],
      messageId: engines.some((target) => target.markdownAttribute) ? 'both' : 'blankLines',
      data: { syntax: 'code fence', ...tagAndEngines(holder.open, engines), where: '' },
      fix: index === 0 ? fix : undefined,
    });
  });
}
