import type { ReportDescriptor } from '../../../src/rule-api.js';

export const MESSAGES = {
  misspelled: 'This line opens no box, so {{effect}}. Write "{{meant}}".',
  unknownType: 'The site has no container "{{name}}", so {{effect}}. Use one of: {{types}}.',
  malformed: 'This line opens no box, so readers see its colons. Write it like "{{meant}}".',
  oneLine:
    'Colons at the end of an opening line close nothing. Put the text and the closing colons on lines of their own.',
  inHtml: 'This line touches the HTML above, so readers see its colons and no box. Add a blank line above it.',
  unclosed: 'This block is never closed, so its box takes in everything up to line {{line}}. End it with "{{marks}}".',
  sharedLine:
    'These colons share their line, so they show as text and the box of line {{line}} goes on. Give them their own.',
  shortCloser: 'These colons are too few to close the box of line {{line}}, so they show as text. Write "{{marks}}".',
  misplacedCloser:
    'These colons show as text, since they do not line up with the box of line {{line}}. Indent them alike.',
  cutShort:
    'The colons on line {{line}} end this box too, so the rest falls out of it. Use "{{marks}}" for its own two lines.',
  stray: 'These colons close no block, so readers see them. Remove them, or open a block above.',
  directive:
    '"{{source}}" is read as a directive, so readers lose ":{{name}}" and its brackets. Write "\\:" for the colon.',
  write: 'Write "{{meant}}".',
  addBlankLine: 'Add a blank line.',
  breakLine: 'Move the colons to a line of their own.',
  remove: 'Remove the line.',
  escape: 'Escape the colon.',
};

export type Finding = ReportDescriptor<keyof typeof MESSAGES>;
