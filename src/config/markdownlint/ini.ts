import { parse } from 'ini';

/** Reads a `.markdownlintrc` in INI. A rule's options are a section, or keys such as `MD013.line_length`. */
export function parseIni(text: string): Record<string, unknown> {
  const config = new Map<string, unknown>();
  for (const [key, value] of Object.entries<unknown>(parse(text))) {
    const [rule = key, option] = key.split('.');
    const earlier = config.get(rule);
    config.set(rule, option === undefined ? value : { ...(typeof earlier === 'object' && earlier), [option]: value });
  }
  return Object.fromEntries(config);
}
