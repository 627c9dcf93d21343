export const MESSAGES = {
  unpaired: 'This backtick has no partner, so a backtick shows as text. Add the other one, or remove it.',
  unequal: 'A backtick shows, because this code opens with {{opening}} and closes with {{closing}}. Make them equal.',
  escaped: 'A backslash escapes nothing in code, so this backtick ends it. Put two backticks around the code.',
  lone: 'On {{engines}} a backtick with a space on each side opens no code, and shows. Remove the space.',
  fenceInText: 'This fence shows as text, because it does not start its line. Put it on a line of its own.',
  unclosed: 'Nothing closes this fence, so {{effect}}. {{advice}}',
  runsOn: 'This fence is still open at the one on line {{line}}, which shows as code with all above it. {{advice}}',
  nested: 'The sample in this block closes it on line {{line}}, and the rest spills out. Make the outer fences longer.',
  torn: 'On {{engines}} this code is torn apart at line {{line}}, which is not indented enough. Indent it.',
  inexact:
    'On {{engines}} this fence closes nothing, so the block is lost. Give it the length and indent of the first.',
  info: 'On {{engines}} the block is lost, because more than a language stands after the fence. Remove the rest.',
  backtickInInfo: 'On {{engines}} this fence shows as text, because a backtick follows it on its line. Use tildes.',
  useTildes: 'Make the fences of tildes.',
  closeAfterWord: 'Make code of "{{code}}".',
  removeBacktick: 'Remove the backtick.',
  equalise: 'Use as many backticks on each side.',
  doubleBackticks: 'Put two backticks around the code.',
  removeSpace: 'Remove the space.',
  ownLine: 'Put the fence on a line of its own.',
  mendCloser: 'Close the block on line {{line}}.',
  lengthen: 'Make the outer fences longer.',
  indent: 'Indent the code.',
  removeInfo: 'Keep the language alone.',
} as const;

export type MessageId = keyof typeof MESSAGES;
