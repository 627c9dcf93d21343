export const VUE_SYNTAX = {
  vue: { globals: [] },
  containers: { family: 'markdown-it', types: ['tip', 'v-pre'], mayHaveOtherTypes: false, titleAfterSpace: true },
  bracesAsAttributes: 'blocks-and-spans',
  includes: 'comments',
} as const;

export const BOOK_SYNTAX = { bracesAsAttributes: 'headings', includes: 'braces' } as const;
