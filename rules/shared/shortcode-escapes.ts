import type { FixFunction, Spanned } from '../../src/rule-api.js';

/** Adds one layer of the marks that make Hugo print a tag and not run it. */
export function escapeTags(tags: readonly Spanned[]): FixFunction {
  return (fixer) =>
    tags.flatMap(({ range: [start, end] }) => [
      fixer.insertTextAfterRange([start, start + 3], '/*'),
      fixer.insertTextBeforeRange([end - 3, end], '*/'),
    ]);
}
