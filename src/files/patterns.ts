/** Takes a relative path with forward slashes. True for a folder means that all in it matches. */
export type PathMatcher = (path: string, isFolder: boolean) => boolean;

interface Pattern {
  readonly negated: boolean;
  /** The folders before its first wildcard, with a final slash. */
  readonly base: string;
  readonly matches: PathMatcher;
}

/** No wildcard matches `..`, but `**` should reach a page outside the working folder. */
const hideParents = (path: string): string => path.replace(/^(?:\.\.\/)+/, (steps) => steps.replaceAll('..', '\u2025'));

/**
 * Compiles globs. The last that matches decides, and `!` takes a path back. A folder that matches brings all that is
 * in it; with `wildcardsMatchFolders` off, only if the glob names it outright or ends in `/`.
 */
export async function compilePatterns(
  globs: readonly string[],
  { wildcardsMatchFolders = true } = {},
): Promise<PathMatcher> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const patterns = globs.map((written): Pattern => {
    const negated = /^!(?!\()/.test(written);
    const trimmed = hideParents(written.slice(negated ? 1 : 0).replace(/^\.?\/+|\/+$/g, ''));
    const glob = trimmed === '' || trimmed === '.' ? '**' : trimmed;
    const test = picomatch(glob, { dot: true });
    const { base, isGlob } = picomatch.scan(glob);
    const foldersOnly = written.endsWith('/');
    const takesFolders = wildcardsMatchFolders || foldersOnly || !isGlob;
    return {
      negated,
      base: base === '' ? '' : `${base}/`,
      matches: (path, isFolder) =>
        ((isFolder || !foldersOnly) && test(path)) || (takesFolders && prefixesOf(path).some((each) => test(each))),
    };
  });

  return (relativePath, isFolder) => {
    const path = hideParents(relativePath);
    const mayReachInside = ({ base }: Pattern): boolean => base.startsWith(`${path}/`) || `${path}/`.startsWith(base);
    const decisive = patterns.findLast(
      (pattern) => pattern.matches(path, isFolder) || (isFolder && pattern.negated && mayReachInside(pattern)),
    );
    return decisive?.negated === false;
  };
}

function prefixesOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
