/** Whether a comment is a directive for the very next line, so that a blank line must not follow it. */
export function appliesToNextLine(comment: string): boolean {
  return /(?<!mdproof-disable)-next-line|ignore\s*-->|omit (?:in|from) toc|no[ _-]?toc/i.test(comment);
}
