import { Chalk, type ChalkInstance } from 'chalk';
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { Buffer } from 'node:buffer';
import { repositoryPath, type FormatterContext } from './context.js';
import { escapeControls } from './escape.js';

/** A file before and after its fixes. A string stands for its UTF-8 bytes. */
export interface FileChange {
  readonly filePath: string;
  readonly before: Uint8Array | string;
  readonly after: Uint8Array | string;
}

/** Finding the shortest diff takes time in the square of the changed lines. Past this many, it is not sought. */
const MAX_CHANGED_LINES = 2000;
const NO_FINAL_NEWLINE = '\\ No newline at end of file';

/** A unified diff that `git apply` takes. It is bytes, because its lines are in the encoding of each file. */
export function diff(changes: readonly FileChange[], context: FormatterContext = {}): Buffer {
  // A file that was reached under two names, through a link, must be patched once.
  const byPath = new Map(changes.map((change) => [repositoryPath(change.filePath, context), change]));
  const patches = [...byPath].map(([path, { before, after }]) => patch(path, byteString(before), byteString(after)));
  return Buffer.from(patches.join(''), 'latin1');
}

/** The diff for a person to read: coloured, and with control characters spelled out. Give it text, not bytes. */
export function diffForTerminal(changes: readonly FileChange[], context: FormatterContext = {}): string {
  const chalk = new Chalk({ level: context.color ?? 0 });
  const colors: Record<string, ChalkInstance> = { '+': chalk.green, '-': chalk.red, '@': chalk.cyan };
  const paint = (line: string): string => {
    if (/^(?:diff --git|--- "?a\/|\+\+\+ "?b\/)/.test(line)) return chalk.bold(line);
    return colors[line.charAt(0)]?.(line) ?? line;
  };
  const lines = diff(changes, context).toString().split(/\r?\n/);
  return lines.map((line) => paint(escapeControls(line, '\t'))).join('\n');
}

/** One character for each byte, so that lines end where git sees them end. */
function byteString(content: Uint8Array | string): string {
  return Buffer.from(content).toString('latin1');
}

function patch(path: string, before: string, after: string): string {
  if (before === after) return '';
  const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
  // A tab tells where a name with a space ends.
  const nameEnd = path.includes(' ') ? '\t' : '';
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_CHANGED_LINES });
  const hunks = shortest?.hunks ?? [wholeFileHunk(before, after)];
  return `diff --git ${a} ${b}\n--- ${a}${nameEnd}\n+++ ${b}${nameEnd}\n${hunks.map(formatHunk).join('')}`;
}

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const side = (sign: string, text: string): { count: number; lines: string[] } => {
    const lines = text.split('\n').map((line) => sign + line);
    if (lines.at(-1) === sign) return { count: lines.length - 1, lines: lines.slice(0, -1) };
    return { count: lines.length, lines: [...lines, NO_FINAL_NEWLINE] };
  };
  const [old, fixed] = [side('-', before), side('+', after)];
  return { oldStart: 1, oldLines: old.count, newStart: 1, newLines: fixed.count, lines: old.lines.concat(fixed.lines) };
}

function formatHunk({ oldStart, oldLines, newStart, newLines, lines }: StructuredPatchHunk): string {
  const span = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@\n${lines.join('\n')}\n`;
}

/** git's quoting. Letters outside ASCII need none, so they stay readable. */
function quote(name: string): string {
  if (escapeControls(name) === name && !/["\\]/.test(name)) return byteString(name);
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${byteString(name)
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, octal)}"`;
}
