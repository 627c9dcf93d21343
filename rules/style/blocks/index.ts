import type { Rule } from '../../../src/rule-api.js';
import blanksAroundFences from './blanks-around-fences.js';
import blanksAroundHeadings from './blanks-around-headings.js';
import blanksAroundLists from './blanks-around-lists.js';
import blanksAroundTables from './blanks-around-tables.js';
import codeBlockStyle from './code-block-style.js';
import codeFenceStyle from './code-fence-style.js';
import commandsShowOutput from './commands-show-output.js';
import fencedCodeLanguage from './fenced-code-language.js';
import firstLineHeading from './first-line-heading.js';
import headingIncrement from './heading-increment.js';
import headingStartLeft from './heading-start-left.js';
import headingStyle from './heading-style.js';
import hrStyle from './hr-style.js';
import lineLength from './line-length.js';
import listIndent from './list-indent.js';
import listMarkerSpace from './list-marker-space.js';
import noBlanksBlockquote from './no-blanks-blockquote.js';
import noDuplicateHeading from './no-duplicate-heading.js';
import noEmphasisAsHeading from './no-emphasis-as-heading.js';
import noHardTabs from './no-hard-tabs.js';
import noMissingSpaceAtx from './no-missing-space-atx.js';
import noMissingSpaceClosedAtx from './no-missing-space-closed-atx.js';
import noMultipleBlanks from './no-multiple-blanks.js';
import noMultipleSpaceAtx from './no-multiple-space-atx.js';
import noMultipleSpaceBlockquote from './no-multiple-space-blockquote.js';
import noMultipleSpaceClosedAtx from './no-multiple-space-closed-atx.js';
import noTrailingPunctuation from './no-trailing-punctuation.js';
import noTrailingSpaces from './no-trailing-spaces.js';
import olPrefix from './ol-prefix.js';
import requiredHeadings from './required-headings.js';
import singleTitle from './single-title.js';
import singleTrailingNewline from './single-trailing-newline.js';
import tableColumnCount from './table-column-count.js';
import tableColumnStyle from './table-column-style.js';
import tablePipeStyle from './table-pipe-style.js';
import ulIndent from './ul-indent.js';
import ulStyle from './ul-style.js';

export const BLOCK_STYLE_RULES: Readonly<Record<string, Rule>> = {
  'blanks-around-fences': blanksAroundFences,
  'blanks-around-headings': blanksAroundHeadings,
  'blanks-around-lists': blanksAroundLists,
  'blanks-around-tables': blanksAroundTables,
  'code-block-style': codeBlockStyle,
  'code-fence-style': codeFenceStyle,
  'commands-show-output': commandsShowOutput,
  'fenced-code-language': fencedCodeLanguage,
  'first-line-heading': firstLineHeading,
  'heading-increment': headingIncrement,
  'heading-start-left': headingStartLeft,
  'heading-style': headingStyle,
  'hr-style': hrStyle,
  'line-length': lineLength,
  'list-indent': listIndent,
  'list-marker-space': listMarkerSpace,
  'no-blanks-blockquote': noBlanksBlockquote,
  'no-duplicate-heading': noDuplicateHeading,
  'no-emphasis-as-heading': noEmphasisAsHeading,
  'no-hard-tabs': noHardTabs,
  'no-missing-space-atx': noMissingSpaceAtx,
  'no-missing-space-closed-atx': noMissingSpaceClosedAtx,
  'no-multiple-blanks': noMultipleBlanks,
  'no-multiple-space-atx': noMultipleSpaceAtx,
  'no-multiple-space-blockquote': noMultipleSpaceBlockquote,
  'no-multiple-space-closed-atx': noMultipleSpaceClosedAtx,
  'no-trailing-punctuation': noTrailingPunctuation,
  'no-trailing-spaces': noTrailingSpaces,
  'ol-prefix': olPrefix,
  'required-headings': requiredHeadings,
  'single-title': singleTitle,
  'single-trailing-newline': singleTrailingNewline,
  'table-column-count': tableColumnCount,
  'table-column-style': tableColumnStyle,
  'table-pipe-style': tablePipeStyle,
  'ul-indent': ulIndent,
  'ul-style': ulStyle,
};
