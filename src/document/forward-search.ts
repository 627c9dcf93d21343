/**
 * Finds the next place of a string, for offsets that only grow. It remembers the last answer, so thousands of
 * openers that all lack a closer cost one pass over the text, not one each.
 */
export function forwardSearch(text: string, needle: string): (from: number) => number {
  let searchedFrom = Infinity;
  let found = -1;
  return (from) => {
    if (from < searchedFrom || (found >= 0 && found < from)) {
      searchedFrom = from;
      found = text.indexOf(needle, from);
    }
    return found;
  };
}
