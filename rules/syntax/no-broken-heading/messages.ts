import type { ReportDescriptor } from '../../../src/rule-api.js';

export const MESSAGES = {
  noSpace: 'On {{engines}} this line shows as text, with its "{{hashes}}". Put a space after the marks.',
  oddSpace: 'On {{engines}} this line shows as text, since a {{space}} follows its marks. Use a plain space.',
  wideMarks: 'This line shows as text, since its marks are full-width. Write "{{hashes}}" and a plain space.',
  tooDeep: 'Headings have six levels, so the marks of this one show. Use six or fewer.',
  closingMarks: 'On {{engines}} the closing "{{hashes}}" shows in this heading. Put a space before it.',
  indented: 'On {{engines}} an indented heading shows as text. Remove the indent.',
  touchesText: 'On {{engines}} this heading shows as a part of the paragraph above. Put a blank line between them.',
  idShown: 'On {{engines}} "{{braces}}" shows in this heading, and sets no ID. End the line in " {{mended}}".',
  idInLink: 'The heading ID "{{braces}}" shows in the text of this link. Remove it.',
  makeHeading: 'Make it a heading.',
  remove: 'Remove the braces.',
} as const;

export type Finding = ReportDescriptor<keyof typeof MESSAGES>;
