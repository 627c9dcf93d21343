/** Takes a relative path with forward slashes. */
export type PathMatcher = (path: string, isFolder: boolean) => boolean;

/**
 * Compiles globs as ESLint reads `ignores`: the last that matches decides, `!` takes a path back, a final `/` means
 * folders alone, and a folder that matches brings all that is in it.
 */
export async function compilePatterns(patterns: readonly string[]): Promise<PathMatcher> {
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const compiled = patterns.map((pattern) => {
    const negated = /^!(?!\()/.test(pattern);
    const glob = pattern.slice(negated ? 1 : 0).replace(/^\.?\/+|\/+$/g, '');
    // `a/**/*` leaves `a` itself open, so that a later `!a/keep.md` can work.
    const matches = picomatch(glob === '' || glob === '.' ? '**' : glob, { dot: true, strictSlashes: false });
    return { negated, matches, foldersOnly: pattern.endsWith('/') };
  });
  const matchesItself: PathMatcher = (path, isFolder) =>
    compiled.findLast(({ matches, foldersOnly }) => (isFolder || !foldersOnly) && matches(path))?.negated === false;

  return (path, isFolder) => {
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
      if (matchesItself(path.slice(0, end), true)) return true;
    }
    return matchesItself(path, isFolder);
  };
}
