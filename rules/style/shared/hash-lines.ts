import type { Line } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { isCommentText } from './lines.js';
import { wrappersAt } from './wrappers.js';

/** The lines of text, headings included, that have a `#` in the first column. A heading would tear inline JSX apart. */
export function hashLinesOf(page: Page): Line[] {
  const { document } = page;
  return document.lines.filter(
    ({ start, isCode, kind }) =>
      document.masked[start] === '#' &&
      !isCode &&
      kind !== 'html' &&
      !isCommentText(document, start) &&
      !wrappersAt(page, start).some(({ inline }) => inline),
  );
}
