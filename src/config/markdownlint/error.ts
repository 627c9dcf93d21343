/** A markdownlint configuration file that cannot be used. */
export class MarkdownlintConfigError extends Error {
  readonly filePath: string;

  constructor(filePath: string, problem: string) {
    super(`${filePath}: ${problem}`);
    this.name = 'MarkdownlintConfigError';
    this.filePath = filePath;
  }
}
