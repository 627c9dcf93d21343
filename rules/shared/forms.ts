const FORM = /(?:issue|discussion|(?:pull|merge)[-_]request|(?<![a-z])pr)[-_]template/i;

/** The template of an issue or a pull request. People read it as source, and replace its placeholders. */
export const isForm = (filename: string): boolean => FORM.test(filename);
