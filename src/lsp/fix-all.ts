import { diffArrays } from 'diff';
import type { TextEdit } from 'vscode-languageserver';
import type { Fix } from '../engine/messages.js';
import type { Checked, Workspace } from './workspace.js';

/** Past this many changed lines, finding the fewest takes longer than it is worth. */
const MOST_CHANGED_LINES = 2000;

/** What `--fix` would do to a page. */
export async function fixAll({ page, outcome }: Checked, workspace: Workspace): Promise<TextEdit[]> {
  const { messages, suppressedMessages } = outcome.result;
  if (![...messages, ...suppressedMessages].some(({ fix }) => fix)) return [];
  // Editors ask for this on every save, and a test depends on the bytes of its data.
  const { site } = await workspace.environmentOf(page);
  if (site.publisher.isTestData) return [];
  const { change } = await workspace.lint(page, page.text, true);
  return change ? changedLines(page.text, change.after).map((fix) => page.editOf(fix)) : [];
}

/** Small edits leave the cursor, the marks and the folds where they are. */
function changedLines(before: string, after: string): Fix[] {
  const linesOf = (text: string): string[] => text.split(/(?<=\n)/);
  const parts = diffArrays(linesOf(before), linesOf(after), { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ range: [0, before.length], text: after }];
  const fixes: Fix[] = [];
  let offset = 0;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      const open = fixes.at(-1)?.range[1] === offset ? fixes.pop() : undefined;
      fixes.push({ range: [open?.range[0] ?? offset, end], text: (open?.text ?? '') + (added ? text : '') });
    }
    offset = end;
  }
  return fixes;
}
