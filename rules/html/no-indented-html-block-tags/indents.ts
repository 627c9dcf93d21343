import type { Document, FixFunction, Line, Target } from '../../../src/rule-api.js';
import { dedent } from '../shared/dedent.js';

/** In the body of a list item, an admonition, a tab, a footnote or a definition. */
export function isInItem({ container }: Line): boolean {
  return container !== undefined && container.type !== 'blockquote';
}

/** Markdown.pl ends a `<div>` at the first `</div>` on the margin, so for it children keep a small indent. */
export const CHILD_INDENT = 2;

export function indentToKeep(targets: readonly Target[]): number {
  return targets.some((target) => target.markdownInHtml === 'never') ? CHILD_INDENT : 0;
}

export function dedentAll(lines: readonly Line[], columns: (line: Line) => number, document: Document): FixFunction {
  return (fixer) => lines.flatMap((line) => dedent(line, columns(line), document, fixer));
}
