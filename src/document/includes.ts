import type { Dialect } from './dialect.js';
import type { Located, Locator, Range } from './position.js';
import type { Block } from './scan/line.js';

/** A place where the engine puts in another file. */
export interface Include extends Located {
  readonly type: 'include';
  /**
   * `comment`: `<!--@include: a.md-->`. `snippet`: `<<< a.js`, which becomes a code block. `braces`: `{{#include a.rs}}`
   * and its like. All but a snippet run before Markdown does, and so in code too.
   */
  readonly form: 'comment' | 'snippet' | 'braces';
  /** As written, without the part of the file that is asked for. */
  readonly path: string;
  readonly pathRange: Range;
  /** The name of a marked region of the file, as in `a.js#setup` or `a.rs:setup`. */
  readonly region: string | undefined;
}

/** What is replaced before Markdown runs. */
export interface EarlyIncludes {
  readonly includes: readonly Include[];
  /** `{{#title …}}`, which prints nothing. */
  readonly silent: readonly Range[];
}

const INCLUDE_COMMENT = /(<!--\s*@include:\s*)(?!\s)((?:(?!<!--|-->).)*)(?:[\r\n]\s*)?-->/g;
/** A backslash escapes every call up to the last `}}` of its line. */
const BRACES_CALL =
  /\\\{\{#(?:(?!\\\{\{#).)*\}\}|(\{\{\s*#(include|rustdoc_include|playground|playpen|title)\s+)([^{}\s][^{}]*)\}\}/g;
/** The options after the path of a snippet: `{1,3 js}` and `[Title]`. */
const SNIPPET_OPTIONS = / ?(?:\{[^{}]*\} ?)?(?:\[[^[\]]*\])?$/;

export function findEarlyIncludes(text: string, from: number, dialect: Dialect, locator: Locator): EarlyIncludes {
  const includes: Include[] = [];
  const silent: Range[] = [];
  const pattern = dialect.includes && { comments: INCLUDE_COMMENT, braces: BRACES_CALL }[dialect.includes];
  for (const match of pattern ? text.matchAll(pattern) : []) {
    const { index, 0: whole, 1: opening } = match;
    if (index < from || opening === undefined) continue;
    const range: Range = [index, index + whole.length];
    const pathStart = index + opening.length;
    if (pattern === INCLUDE_COMMENT) {
      const target = (match[2] ?? '').trimEnd().replace(/\{\d*,\d*\}$/, '');
      if (target !== '') includes.push(toInclude('comment', range, pathStart, splitAtHash(target), locator));
    } else if (match[2] === 'title') {
      silent.push(range);
    } else {
      const [path = '', part = ''] = (match[3] ?? '').split(/\s/, 1).join('').split(':');
      const region = /^\d*$/.test(part) ? undefined : part;
      includes.push(toInclude('braces', range, pathStart, { path, region }, locator));
    }
  }
  return { includes, silent };
}

export function findSnippets(blocks: readonly Block[], locator: Locator): Include[] {
  return blocks.flatMap(({ kind, first }) => {
    if (kind !== 'snippet') return [];
    const source = first.content.trimEnd();
    const target = source.slice('<<<'.length).trimStart();
    const range: Range = [first.textStart, first.textStart + source.length];
    const parts = splitAtHash(target.replace(SNIPPET_OPTIONS, ''));
    return toInclude('snippet', range, range[1] - target.length, parts, locator);
  });
}

type Target = Pick<Include, 'path' | 'region'>;

function splitAtHash(target: string): Target {
  const hash = target.lastIndexOf('#');
  const region = hash < 0 ? '' : target.slice(hash + 1);
  return /^[^/\s]+$/.test(region) ? { path: target.slice(0, hash), region } : { path: target, region: undefined };
}

function toInclude(form: Include['form'], range: Range, pathStart: number, target: Target, locator: Locator): Include {
  const pathRange: Range = [pathStart, pathStart + target.path.length];
  return { type: 'include', form, ...target, pathRange, range, position: locator.positionOf(range) };
}
