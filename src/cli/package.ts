import { existsSync, readFileSync } from 'node:fs';
import { withoutTestMarks } from '../report/rule-page.js';

// The bundle lies flat in dist/, so these paths start from there.
const readOwn = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

export const README_URL = new URL('../README.md', import.meta.url).href;

export const readVersion = (): string => (JSON.parse(readOwn('package.json')) as { version: string }).version;

export function ruleDocsUrl(ruleId: string): string | undefined {
  const url = new URL(`../docs/rules/${ruleId}.md`, import.meta.url);
  return /^[\w-]+$/.test(ruleId) && existsSync(url) ? url.href : undefined;
}

/** The page that documents a built-in rule. */
export function readRuleDocs(ruleId: string): string | undefined {
  try {
    return /^[\w-]+$/.test(ruleId)
      ? withoutTestMarks(readOwn(`docs/rules/${ruleId}.md`).replaceAll('\r\n', '\n'))
      : undefined;
  } catch {
    return undefined;
  }
}
