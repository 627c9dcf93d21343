import type { Line } from '../../../src/rule-api.js';
import { isCommentText } from './lines.js';
import { perPage } from '../../shared/per-page.js';

/** The lines of text, headings included, that have a `#` in the first column. */
export const hashLinesOf = perPage((document): Line[] =>
  document.lines.filter(
    ({ start, isCode, kind }) =>
      document.masked[start] === '#' && !isCode && kind !== 'html' && !isCommentText(document, start),
  ),
);
