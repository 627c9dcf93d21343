import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { diff, diffForTerminal } from '../../src/report/diff.js';

const context = { cwd: '/repo/docs', root: '/repo' };

// test/integrations/git-apply.test.ts gives these diffs to git itself.
describe('diff', () => {
  it('names a file from the root, once, and skips one that is unchanged', () => {
    const change = { filePath: '/repo/docs/a.md', before: 'a\r\nb', after: 'a\r\n\r\nb' };
    const changes = [change, { filePath: '/repo/same.md', before: 'a', after: 'a' }, change];
    expect(diff(changes, context).toString()).toBe(
      'diff --git a/docs/a.md b/docs/a.md\n--- a/docs/a.md\n+++ b/docs/a.md\n' +
        '@@ -1,2 +1,3 @@\n a\r\n+\r\n b\n\\ No newline at end of file\n',
    );
  });

  it('covers a file in which thousands of lines change', () => {
    const lines = Array.from({ length: 10_000 }, (_, at) => `line ${at}`);
    const [before, after] = [lines.join('\n'), `${lines.join('\n\n')}\n`];
    expect(applyPatch(before, diff([{ filePath: '/repo/a.md', before, after }], context).toString())).toBe(after);
  });

  it('shows a terminal colours, and no control character of the page or its name', () => {
    const change = { filePath: '/repo/\x1B.md', before: '\té\x07\r\n', after: '\x1B[2J\r\n' };
    const lines = diffForTerminal([change], { ...context, color: 1 }).split('\n');
    expect(lines[1]).toBe('\x1B[1m--- "a/\\033.md"\x1B[22m');
    expect(lines.slice(4)).toEqual(['\x1B[31m-\té\\u0007\x1B[39m', '\x1B[32m+\\u001b[2J\x1B[39m', '']);
  });
});
