import type { Range, ReportDescriptor } from '../../../src/rule-api.js';

export const MESSAGES = {
  notNested: 'On {{engines}} this sublist does not nest in the item above. Indent it by {{columns}} spaces.',
  tooDeep: 'On {{engines}} this item shows as text, since it is indented too far. Indent it by {{columns}} spaces.',
  touchesText: 'On {{engines}} this item shows as a part of the text above. Put a blank line between them.',
  touchesSublist: 'On {{engines}} this item ends up inside the item above. Put a blank line between them.',
  restarts: 'On {{engines}} this item shows as "1.", since the block above ends the list. Indent that block.',
  startLost: 'On {{engines}} this item shows as "1.", not "{{marker}}", since every list counts from 1 there.',
  joinsList: 'On {{engines}} this item joins the list above, and shows with {{shown}}. Indent it, or put text between.',
  parenthesis: 'On {{engines}} "{{marker}}" starts no item, so these lines run together. Write "{{mended}}".',
  oddSpace: 'This line shows as text, since a {{space}} follows its "{{marker}}". Use a plain space.',
  oddIndent: 'This item shows as text, since it is indented with a {{space}}. Use plain spaces.',
  noSpace: 'This line shows as text, since no space follows its "{{marker}}". Add one to make it an item.',
  indent: 'Indent what stands between the items.',
  nest: 'Make it a sublist.',
  unindent: 'Make it a list.',
  escape: 'Keep the number as text.',
  fullStops: 'Use full stops.',
  plainSpaces: 'Use plain spaces.',
  addSpace: 'Add a space.',
} as const;

export type Finding = ReportDescriptor<keyof typeof MESSAGES> & { readonly range: Range };
