import type { Formatter } from './context.js';
import { escapeControls } from './escape.js';

/** `JSON.stringify` leaves DEL and the C1 controls as they are, and a terminal acts on those. */
export function toJsonLine(value: unknown): string {
  return `${escapeControls(JSON.stringify(value))}\n`;
}

/** The results as they are, which is ESLint's shape. */
export const json: (...input: Parameters<Formatter>) => string = (results) => toJsonLine(results);
