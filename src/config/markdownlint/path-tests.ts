import { isAbsolute, relative, sep } from 'node:path';
import ignore from 'ignore';
import picomatch from 'picomatch';

/** Whether patterns that start from a folder match a file. They never match one outside it. */
export type PathTest = (folder: string, filePath: string) => boolean;

export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

function fromFolder(matches: (path: string) => boolean): PathTest {
  return (folder, filePath) => isWithin(folder, filePath) && matches(relative(folder, filePath).split(sep).join('/'));
}

/** A glob that matches a folder covers all that is in it. One that starts with `!` takes files back. */
export function globTest(globs: readonly string[]): PathTest {
  const matchers = globs.flatMap((glob) => {
    const pattern = glob.replace(/^!|\/$/g, '');
    return pattern ? { keeps: glob.startsWith('!'), test: picomatch([pattern, `${pattern}/**`], { dot: true }) } : [];
  });
  return fromFolder((path) => matchers.findLast(({ test }) => test(path))?.keeps === false);
}

export function ignoreFileTest(text: string): PathTest {
  const patterns = ignore({ allowRelativePaths: true }).add(text);
  return fromFolder((path) => patterns.ignores(path));
}
