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

/** What the last glob that matches a file says. Undefined when none matches. */
export type GlobList = (folder: string, filePath: string) => 'included' | 'excluded' | undefined;

export const isNegated = (glob: string): boolean => /^[!#]/.test(glob);

/** A glob that matches a folder covers all that is in it. After a `:` comes a path with no wildcards. */
export function globList(globs: readonly string[]): GlobList {
  const matchers = globs.flatMap((glob) => {
    const written = glob.replace(/^[!#:]|\/$/g, '');
    const pattern = glob.startsWith(':') ? written.replace(/[^\w./-]/g, '\\$&') : written === '.' ? '**' : written;
    if (!pattern) return [];
    return { isNegated: isNegated(glob), test: fromFolder(picomatch([pattern, `${pattern}/**`], { dot: true })) };
  });
  return (folder, filePath) => {
    const decisive = matchers.findLast(({ test }) => test(folder, filePath));
    return decisive && (decisive.isNegated ? 'excluded' : 'included');
  };
}

/** A glob that starts with `!` takes files back. */
export function globTest(globs: readonly string[]): PathTest {
  const list = globList(globs);
  return (folder, filePath) => list(folder, filePath) === 'included';
}

export function ignoreFileTest(text: string): PathTest {
  const patterns = ignore({ allowRelativePaths: true }).add(text);
  return fromFolder((path) => patterns.ignores(path));
}
