import type { Line, Target } from '../../src/rule-api.js';

/** Python-Markdown and Markdown.pl keep what follows a blank line in a list item only when it is indented by four. */
export function leavesItemAfterBlankLine({ container }: Line, targets: readonly Target[]): boolean {
  if (container?.type !== 'listItem' || !targets.some((target) => target.fourSpaceNesting)) return false;
  return container.prefix.length - (container.parent?.prefix.length ?? 0) < 4;
}
