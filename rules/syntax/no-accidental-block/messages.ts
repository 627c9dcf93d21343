import type { Range, ReportDescriptor } from '../../../src/rule-api.js';

export const MESSAGES = {
  table: 'On {{engines}} this "|" turns the line into a table. Write "{{escaped}}".',
  list: 'On {{engines}} "{{marker}}" starts a list item here, and the number is lost. Write "{{escaped}}".',
  hash: 'On {{engines}} this "#" turns the line into a heading. Write "\\#".',
  underline: 'On {{engines}} these dashes turn the text above into a heading. Put a blank line between them.',
  dashesShown: 'On {{engines}} these dashes show as a part of the text above. Put a blank line between them.',
  formula:
    'On {{engines}} this "{{mark}}" starts {{block}}, which tears the formula. Move it to the end of the line above.',
  escape: 'Escape it.',
  separate: 'Put a blank line above the dashes.',
  moveUp: 'Move it to the end of the line above.',
} as const;

export type Finding = ReportDescriptor<keyof typeof MESSAGES> & { readonly range: Range };
