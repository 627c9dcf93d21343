/** The compiler stops at these. */
export const SYNTAX_FAULTS = {
  lessThan: 'MDX takes this "<" for the start of a tag, and the build fails. Write "\\<".',
  autolink: 'MDX has no links in angle brackets, and the build fails. Write [text](address).',
  htmlComment: 'HTML comments stop the build of this MDX page. Write {/* … */}.',
  commentAfterTag: 'An HTML comment that follows a tag at the start of a line stops the build. Write {/* … */}.',
  openComment: 'This comment does not end {{where}}, and the build fails. Write {/* … */} on lines of its own.',
  braces: 'MDX runs what is in braces as JavaScript, and the build fails on "{{source}}". Write "\\{".',
  loneBrace: 'MDX takes this "{" for the start of JavaScript that never ends, and the build fails. Write "\\{".',
  pipeInBraces: 'A "|" ends the table cell before these braces close, and the build fails. Write "\\{" for text.',
  headingId: 'MDX takes "{{source}}" for JavaScript, and the build fails. {{advice}}',
  javaScript: 'This JavaScript does not parse, and the build fails: {{reason}}.',
  malformedTag:
    'The tag <{{name}}> cannot be read from here on, and the build fails. Write name="value" or name={value}.',
  unquotedValue: 'MDX needs straight quotes or braces around the value {{value}}, or the build fails.',
  crowdedClosingTag: 'A closing tag holds its name alone, or the build fails. Write "{{tag}}".',
  lazyLine: 'This {{what}} goes on in a line that is outside its {{container}}, and the build fails. {{advice}}',
  voidTag: 'In MDX <{{name}}> must close itself, or the build fails. End it with "/>".',
  placeholder: 'MDX takes "{{source}}" for a tag that is never closed, and the build fails. Write "\\<".',
  unclosed: '<{{name}}> is never closed, and the build fails. Add </{{name}}>, or end the tag with "/>".',
  strayClosingTag: '</{{name}}> closes nothing, and the build fails. Remove it, or add its opening tag.',
  wrongClosingTag: '</{{name}}> does not match <{{open}}> on line {{line}}, and the build fails. Write </{{open}}>.',
  crossedTags: '<{{name}}> is still open where the element around it ends, and the build fails. Close it first.',
  tagBesideText: 'This tag shares its paragraph with text and its partner lies outside, so the build fails. {{advice}}',
  splitElement: '<{{name}}> and its closing tag on line {{line}} are not in the same {{what}}, and the build fails.',
  textBelowImport: 'MDX reads this line as more of the JavaScript above, and the build fails. Add a blank line.',
  proseAsImport: 'MDX takes a paragraph that starts with "{{word}}" for JavaScript, and the build fails. Reword it.',
  statement: 'Only imports and exports may stand here, and the build fails. Put "export" before a declaration.',
  declaredTwice: '"{{name}}" is already declared on line {{line}}, and the build fails. Remove one of the two.',
};

/** The page compiles, and throws when it is rendered. */
export const RENDER_FAULTS = {
  bracedWord: 'MDX runs "{{source}}" as JavaScript, and the build fails: "{{name}}" is not defined. Write "\\{".',
  undefinedName: '"{{name}}" is not defined, and the build fails. {{advice}}',
  undefinedComponent: '<{{name}}> is not imported, and the build fails. {{advice}}',
  notText: 'MDX takes "{{source}}" for {{what}}, which cannot be shown as text. {{advice}}',
  styleString: 'React refuses a style that is a string, and the build fails. Write an object in double braces.',
  voidContent: 'React refuses content in <{{name}}>, and the build fails. End the tag with "/>".',
  notOneList: '<{{name}}> must hold one numbered list and nothing else, or the build fails. {{advice}}',
};

/** One cause for any faults within, of either kind. */
export const CODE_AS_TEXT = {
  failingCode: 'MDX has no indented code, so the "{" or "<" in these lines stops the build. Use a code fence.',
  failingContent: 'MDX reads the content of <{{name}}> as Markdown and JavaScript, and the build fails. {{advice}}',
  importInText: 'This {{word}} is shown as text, since it touches the paragraph above. Add a blank line.',
};

/** The page builds, and the reader sees something wrong. */
const WRONG_OUTPUT = {
  lostBraces: 'MDX runs "{{source}}" as JavaScript, so the reader sees {{result}}. Write "\\{".',
  lostCharacter: 'The character right after a comment that starts a line is dropped from the page. Add a space.',
  summaryInParagraph: 'This <summary> lands in a paragraph, so the label reads "Details". Set it off with blank lines.',
  nestedParagraph: 'MDX wraps text on its own line in a <p>, which is invalid in <{{name}}>. Join it with the tags.',
  indentedCode: 'MDX has no indented code, so these lines are shown as a paragraph. Use a code fence.',
  markdownContent: 'MDX reads the content of <{{name}}> as Markdown, and wraps it in <p>. {{advice}}',
  importInMarkdown: 'This page is not MDX, so the import is shown as text. Make it an .mdx file.',
  componentInMarkdown:
    'This page is not MDX, so <{{name}}> is taken for HTML, not for a component. Make it an .mdx file.',
  commentInMarkdown: 'This page is not MDX, so the comment is shown. Write <!-- … -->.',
};

const SUGGESTIONS = {
  escape: 'Show it as text.',
  replace: 'Write {{text}}.',
  remove: 'Remove it.',
  selfClose: 'End the tag with "/>".',
  closeAtEnd: 'Close it at the end of the paragraph.',
  ownLine: 'Put the tag on a line of its own.',
  join: 'Put the tags and the text on one line.',
  blankLine: 'Add a blank line.',
  indent: 'Give each line the prefix of the first.',
  fence: 'Make it a fenced code block.',
};

export const MESSAGES = { ...SYNTAX_FAULTS, ...RENDER_FAULTS, ...CODE_AS_TEXT, ...WRONG_OUTPUT, ...SUGGESTIONS };

export type MessageId = keyof typeof MESSAGES;
