import { parseExpression } from '../mdx/javascript.js';
import { namesReadBy } from '../mdx/names.js';

export interface VueExpression {
  /** False when Vue cannot compile it. Undefined when it may be TypeScript, which Vue takes and the parser here does not. */
  readonly isValid: boolean | undefined;
  /** The variables that are read whenever the page renders. Reading a member of a missing one, or calling it, throws. */
  readonly reads: readonly { readonly name: string; readonly throwsIfMissing: boolean }[];
}

const MAY_BE_TYPESCRIPT = /\s(?:as|satisfies)\s|[\w)\]]!(?!=)|\w<[^<>]+>\(|:[^:]*=>/;
const LITERAL = /^(?:true|false|null|this)$/;

/** `offset` is the place in the page, for the message on JavaScript that nests too deep. */
export function readVueExpression(source: string, offset: number): VueExpression {
  const trimmed = source.trim();
  if (trimmed === '' || LITERAL.test(trimmed)) return { isValid: true, reads: [] };
  // Vue does not parse a lone name, so a keyword passes for one.
  if (/^[a-z_$][\w$]*$/i.test(trimmed)) return { isValid: true, reads: [{ name: trimmed, throwsIfMissing: false }] };
  const wrapped = `(${source})`;
  const parsed = parseExpression(wrapped, offset);
  if ('reason' in parsed || parsed.end < wrapped.length)
    return { isValid: MAY_BE_TYPESCRIPT.test(source) ? undefined : false, reads: [] };
  const reads = namesReadBy(parsed, 0).map(({ name, range: [, end] }) => ({
    name,
    throwsIfMissing: /^\s*[.[(]/.test(wrapped.slice(end, end + 20)),
  }));
  return { isValid: true, reads };
}
