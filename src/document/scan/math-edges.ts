import { ATX_HEADING } from './patterns.js';

// Where a block of math starts and ends. Engines agree on little more than that `$$` ends it wherever that stands, so
// these rules also keep one stray `$$` from hiding the rest of a page.

const OPENING = /^\${2,}(?=[^$]*$)/;

/** The dollar signs with which a line opens a block of math. */
export function mathFenceOf(line: string): string | undefined {
  return OPENING.exec(line)?.[0];
}

/** After `so that $$a`, a line that starts with `$$` closes that formula and opens none. */
export function togglesFormula(line: string): boolean {
  return line.includes('$$') && line.replace(/`[^`]*`|\\\$/g, '').split('$$').length % 2 === 0;
}

/** Whether a line, from its first character on, can be no part of the math that `opening` began. */
export function endsMath(line: string, opening: string): boolean {
  // "$$ is the ID of the shell" is prose.
  if (line === '') return /[^$\s]/.test(opening) && !opening.includes('\\');
  return ATX_HEADING.test(line) || line.startsWith('```');
}
