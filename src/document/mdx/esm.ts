import type { Program } from 'acorn';
import type { Range } from '../position.js';
import { endOfBrackets, parseModule, type SyntaxFault } from './javascript.js';
import { namesDeclaredBy } from './names.js';
import { restOf, type Stretch } from './stretch.js';
import type { JavaScriptName, MdxEsm, MdxFault } from './types.js';

export const ESM_START = /(?:import|export) /y;

const BLANK_LINE_OR_END = /(?:\r\n|\r(?!\n)|\n)[ \t]*(?:[\r\n]|$)|$/g;
/** Markdown may pass for JavaScript for a line or two before the parser stumbles. */
const LINES_TO_RETRY = 3;

export interface EsmReading {
  /** What is JavaScript, or was meant to be. */
  readonly range: Range;
  readonly esm?: MdxEsm;
  readonly fault?: MdxFault;
}

/**
 * Reads the imports and exports at an offset. They end at the first blank line before which they are complete.
 * `imported` has the names that the blocks above import.
 */
export function readEsm(stretch: Stretch, offset: number, imported: ReadonlySet<string>): EsmReading {
  const source = restOf(stretch, offset);
  const blankLineFrom = (from: number): number => {
    BLANK_LINE_OR_END.lastIndex = from;
    return BLANK_LINE_OR_END.exec(source)?.index ?? source.length;
  };
  const readUpTo = (end: number): MdxEsm | SyntaxFault => parseEsm(stretch, [offset, offset + end], imported);
  const firstEnd = blankLineFrom(0);
  for (let end = firstEnd; ; end = blankLineFrom(endOfBrackets(source, Math.min(end + 2, source.length)))) {
    const read = readUpTo(end);
    if (!('reason' in read)) return { range: read.range, esm: read };
    if (read.readUpTo >= end && end < source.length) continue;
    const cut = cutBeforeText(source, read.at, readUpTo);
    if (cut) {
      const start = offset + source.length - source.slice(cut.range[1] - offset).trimStart().length;
      return {
        range: cut.range,
        esm: cut,
        fault: { kind: 'text-after-esm', range: [start, start + 1], offset: start },
      };
    }
    // What was taken in after the first blank line is most likely Markdown, unless the fault lies within brackets.
    const closed = endOfBrackets(source, firstEnd);
    const last = read.at < closed && /[)\]}]/.test(source[closed - 1] ?? '') ? closed : 0;
    const range: Range = [offset, offset + blankLineFrom(last)];
    return { range, fault: { kind: 'invalid-esm', range, offset: offset + read.at, reason: read.reason } };
  }
}

/** The complete statements above the line of a fault, where that line is no import or export itself. */
function cutBeforeText(
  source: string,
  fault: number,
  readUpTo: (end: number) => MdxEsm | SyntaxFault,
): MdxEsm | undefined {
  let at = fault;
  for (let tries = 0; tries < LINES_TO_RETRY && at > 0; tries++) {
    const lineStart = Math.max(source.lastIndexOf('\n', at - 1), source.lastIndexOf('\r', at - 1)) + 1;
    if (lineStart === 0 || /^\s*(?:import|export) /.test(source.slice(lineStart))) return undefined;
    const end = lineStart - (source.startsWith('\r\n', lineStart - 2) ? 2 : 1);
    const read = readUpTo(end);
    if (!('reason' in read)) return read;
    at = Math.min(read.at, end);
  }
  return undefined;
}

/** The offsets of a fault count from the start of the range. */
function parseEsm(
  { text, start, reading }: Stretch,
  range: Range,
  imported: ReadonlySet<string>,
): MdxEsm | SyntaxFault {
  const source = text.slice(range[0] - start, range[1] - start);
  // `export { Chart }` may name an import of another block.
  const prefix = imported.size > 0 && /export\s*\{/.test(source) ? `var ${[...imported].join()};` : '';
  const program = parseModule(prefix + source, range[0]);
  reading.countReread('reason' in program ? program.readUpTo : prefix.length, range[0]);
  if ('reason' in program) {
    return { ...program, at: Math.max(0, program.at - prefix.length), readUpTo: program.readUpTo - prefix.length };
  }
  const statements = program.body.slice(prefix ? 1 : 0);
  const stray = statements.find(({ type }) => !/^(?:Import|Export)/.test(type));
  if (stray) return { reason: 'Expected `import` or `export`', at: stray.start - prefix.length, readUpTo: 0 };
  const base = range[0] - prefix.length;
  return {
    type: 'mdxEsm',
    declared: statements.flatMap((statement) => declaredBy(statement, base)),
    imports: statements.flatMap((statement) =>
      statement.type === 'ImportDeclaration'
        ? {
            source: String(statement.source.value),
            sourceRange: [base + statement.source.start + 1, base + statement.source.end - 1] as const,
            names: statement.specifiers.map(({ local }) => local.name),
          }
        : [],
    ),
    ...reading.locate(range),
  };
}

function declaredBy(statement: Program['body'][number], base: number): JavaScriptName[] {
  if (statement.type === 'ExportDefaultDeclaration') {
    return [{ name: 'default', range: [base + statement.start, base + statement.declaration.start - 1] }];
  }
  if (statement.type !== 'ExportNamedDeclaration') return namesDeclaredBy(statement, base);
  const layouts = statement.specifiers.filter(({ exported }) => 'name' in exported && exported.name === 'default');
  return [
    ...namesDeclaredBy(statement, base),
    ...layouts.map(({ start, end }) => ({ name: 'default', range: [base + start, base + end] as const })),
  ];
}
