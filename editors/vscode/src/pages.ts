import { languages, type TextDocument } from 'vscode';

/** Other schemes, such as the old side of a diff, are not the user's to mend. */
export const PAGES = [
  ...['file', 'untitled'].flatMap((scheme) => ['markdown', 'mdx'].map((language) => ({ scheme, language }))),
  // VS Code gives some pages, such as SKILL.md, a language of their own.
  { scheme: 'file', pattern: '**/*.{md,markdown,mdx}' },
];

export function isPage(document: TextDocument): boolean {
  return languages.match(PAGES, document) > 0;
}
