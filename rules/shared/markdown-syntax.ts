const BLOCK_SYNTAX: readonly (readonly [name: string, start: RegExp])[] = [
  ['heading', /^#{1,6}[ \t]/],
  ['code block', /^(?:`{3,}[^`]*|~{3,}.*)$/],
  ['rule', /^(?:-{3,}|\*{3,}|_{3,})[ \t]*$/],
  ['list', /^(?:[-+*]|\d{1,9}[.)])[ \t]+\S/],
  ['quote', /^>/],
  ['table', /^\|.*\|[ \t]*$|^:?-+:?[ \t]*\|[-:| \t]+$/],
  ['definition', /^\[[^\]]+\]:[ \t]/],
];

const INLINE_SYNTAX: readonly (readonly [name: string, pattern: RegExp])[] = [
  ['image', /!\[[^[\]]*\][([]/],
  ['link', /\[[^[\]]+\](?:\([^()\s]|\[[^[\]]*\])/],
  ['code span', /`[^`]+`/],
  [
    'emphasis',
    /(?<![\w*])(\*{1,3})[^\s*](?:[^*]*[^\s*])?\1|(?<!\w)(_{1,3})[^\s_](?:[^_]*[^\s_])?\2(?!\w)|~~[^\s~][^~]*~~/,
  ],
];

/** The name of the block that a line of text would start, were it read as Markdown. */
export function blockSyntaxOf(content: string): string | undefined {
  return BLOCK_SYNTAX.find(([, start]) => start.test(content))?.[0];
}

/** The name of some Markdown that the text plainly holds. Tags and what they quote do not count. */
export function markdownSyntaxOf(content: string): string | undefined {
  const prose = content.replace(/<\/?[a-z][^<>]*>/gi, 'x');
  return blockSyntaxOf(content) ?? INLINE_SYNTAX.find(([, pattern]) => pattern.test(prose))?.[0];
}
