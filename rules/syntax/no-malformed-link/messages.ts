export const MESSAGES = {
  gap: 'This link shows as text, because something stands between "]" and "(". Remove it.',
  spacedReference: 'On {{engines}} the text of this link shows in its brackets. Remove the space before the label.',
  wide: 'This link shows as text, because it has full-width punctuation. Write it as [text](address).',
  wideImage: 'This shows as a link, not as an image, because its "！" is full-width. Write "!".',
  reversed: 'This shows as text, not as a link. Put the text in [] and the address in ().',
  square: 'This link shows as text, because its address is not in parentheses. Write it as [text](address).',
  doubled: 'This link is broken by a bracket too many. Write it as [text](address).',
  linkInAddress: 'This link leads nowhere, because its address is itself a link. Keep the address alone.',
  linkInText: 'A link cannot hold another, so one of these two shows as text. Remove the inner one.',
  missing: 'This link shows as text, because it lacks its "{{bracket}}". Add it.',
  space: 'On {{engines}} this link shows as text, because its address holds a space. Remove it, or write %20.',
  title: 'On {{engines}} this link shows as text, because of what follows its address. A title goes in plain quotes.',
  definition: 'This definition shows as text, and so does each link that uses it. Write it as [label]: address.',
  spaceInDefinition:
    'On {{engines}} this definition shows as text, because its address holds a space. Remove it, or write %20.',
  touchesText: 'On {{engines}} this definition shows as text, because it touches the text above. Add a blank line.',
  mend: 'Make it a link.',
  removeSpaces: 'Remove the spaces.',
  encodeSpaces: 'Write each space as %20.',
  quoteTitle: 'Put the title in plain quotes.',
  removeRest: 'Keep the address alone.',
  separate: 'Add a blank line.',
} as const;

export type MessageId = keyof typeof MESSAGES;
