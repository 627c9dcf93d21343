import type { ReportDescriptor } from '../../../src/rule-api.js';

export const MESSAGES = {
  bodyOutside: 'MkDocs shows this text below an empty {{noun}}. Indent it by 4 spaces more than "{{marker}}".',
  restOutside: 'MkDocs ends the {{noun}} above this line. Indent it by 4 spaces more than "{{marker}}".',
  headerIndent:
    'MkDocs shows this "{{marker}}" line as text, since its indent is not a multiple of 4. Indent it by {{columns}}.',
  headerInItem:
    'MkDocs shows this "{{marker}}" line as text, since it touches the text of its list item. Add a blank line above.',
  headerSyntax: 'MkDocs shows this line as text. Write it as: {{header}}',
  unquotedTitle: 'MkDocs takes these words as class names, and does not show them. Write: {{header}}',
  htmlInBody:
    'MkDocs takes HTML in {{noun}} as inline text: it ignores the markdown attribute, and this <{{name}}> ends up inside <p>. Put each of its tags between blank lines.',
  extensionOff:
    'MkDocs shows {{syntax}} as text, since "{{extension}}" is off. Add it to markdown_extensions in mkdocs.yml.',
  unclosed: 'This block is never closed, so MkDocs puts the rest of the page in it. End it with a line of "{{fence}}".',
  strayFence:
    'This line closes no block, so MkDocs shows it as text. Remove it, or give it the length of the opening fence.',
  sameFence: 'The end of this block also ends the one around it. Give the two fences different lengths.',
  rawContent: 'MkDocs may lose or garble the raw content of this block. Indent it by 4 spaces, after a blank line.',
  indent: 'Indent this block.',
  rewrite: 'Put the title in double quotes.',
} as const;

type MessageId = keyof typeof MESSAGES;

export type Finding = ReportDescriptor<MessageId> & { readonly messageId: MessageId };
