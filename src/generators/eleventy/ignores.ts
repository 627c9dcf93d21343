import { join } from 'node:path';
import { pathInside } from '../../files/paths.js';
import type { Disk } from '../../site/disk.js';

const IGNORE_CALL = /\bignores\.add\(\s*["'`]([^"'`]+)/g;

/** Tells the files that every build leaves out, by their absolute paths. `code` is that of the configuration. */
export async function ignoresOf(
  code: string,
  root: string,
  inputFolder: string,
  disk: Disk,
): Promise<(path: string) => boolean> {
  const { default: ignore } = await import('ignore');
  const added = [...code.matchAll(IGNORE_CALL)].flatMap(({ index, 1: glob = '' }) =>
    isConditional(code, index) ? [] : glob,
  );
  const matchers = [...new Set([root, inputFolder])].map((folder) => {
    const listed = (disk.read(join(folder, '.eleventyignore')) ?? '').split(/\r?\n/);
    const lines = ['node_modules', ...(folder === root ? added : []), ...listed];
    const rules = ignore({ allowRelativePaths: true, ignoreCase: false });
    return { folder, rules: rules.add(lines.map((line) => line.replace(/^\.\//, '/'))) };
  });
  return (path) =>
    matchers.some(({ folder, rules }) => {
      const name = pathInside(folder, path);
      return name !== undefined && rules.ignores(name);
    });
}

/** Whether the statement at an offset stands in a branch, as one does that only speeds up the preview. */
function isConditional(code: string, offset: number): boolean {
  // The text from the start of each statement that is still open.
  const heads = [''];
  for (const piece of code.slice(0, offset).split(/([{};]|\n(?=\s*(?:const|let|var|[\w.]+\.\w+\()))/)) {
    const head = heads.pop() ?? '';
    const isLeadOfBranch = piece === '\n' && /\bif\s*\([^]*\)\s*$|(?:\belse|&&)\s*$/.test(head);
    if (piece === '{') heads.push(head, '');
    else if (piece === '}') heads.splice(-1, 1, '');
    else heads.push(piece === ';' || (piece === '\n' && !isLeadOfBranch) ? '' : head + piece);
  }
  return heads.some((head) => /\b(?:if|else|switch)\b|&&|\?\s/.test(head));
}
