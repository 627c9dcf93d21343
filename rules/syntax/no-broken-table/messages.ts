import type { ReportDescriptor } from '../../../src/rule-api.js';

export const MESSAGES = {
  headDiffers:
    'On {{engines}} this table shows as text: its head has {{head}} cells, and this row has {{found}}. Make them equal.',
  badDelimiter: 'This table does not render, since this row holds {{what}}. Write each cell as "---".',
  noDelimiter:
    'On {{engines}} these rows show as text. A table needs one row on each line, and "| --- |" below its head.',
  detached: 'On {{engines}} these rows show as text, since a blank line ends the table above. Remove it.',
  touchesAbove:
    'On {{engines}} this table shows as text, since it touches the block above. Put a blank line between them.',
  indented: 'On {{engines}} this table shows as text, since its rows are not indented alike. Line them up.',
  breaksTable:
    'On {{engines}} this table shows as text, since line {{line}} touches it. Put a blank line between them.',
  becomesRow: 'On {{engines}} this line becomes a row of the table above. Put a blank line between them.',
  wrappedRow:
    'On {{engines}} a row cannot go on in a second line, so this one tears the table. Join it to the line above.',
  extraCells:
    'On {{engines}} this text is dropped: the table has {{columns}} columns, and the row {{found}}. Escape a "|" that is text.',
  pipeInCode: 'On {{engines}} this "|" splits the cell, though it stands in code. Write "\\|".',
  backslashInCode: 'On {{engines}} this backslash shows, since a "|" in code needs no escape there. Remove it.',
  matchHead: 'Give this row as many cells as the head.',
  addDelimiter: 'Add a delimiter row.',
  escape: 'Escape the pipes.',
  unescape: 'Remove the backslash.',
  join: 'Join the lines.',
  separate: 'Put a blank line between them.',
} as const;

export type Finding = ReportDescriptor<keyof typeof MESSAGES> & { readonly messageId: keyof typeof MESSAGES };
