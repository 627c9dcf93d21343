import type { LintResult } from '../engine/messages.js';
import { displayPath, ruleNameOf, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';

/** `path:line:column: message [rule]`, the form of compilers, which Vim, Emacs and most editors can jump from. */
export function unix(results: readonly LintResult[], context: FormatterContext = {}): string {
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map((problem) => {
        const text = escapeControls(`${problem.message} [${ruleNameOf(problem)}]`);
        return `${displayPath(filePath, context)}:${problem.line}:${problem.column}: ${text}\n`;
      }),
    )
    .join('');
}
