import type { Program } from 'acorn';
import type { Range } from '../position.js';
import { endOfBrackets, parseModule } from './javascript.js';
import { namesDeclaredBy } from './names.js';
import { restOf, type Stretch } from './stretch.js';
import type { JavaScriptName, MdxEsm, MdxFault } from './types.js';

export const ESM_START = /(?:import|export) /y;

const BLANK_LINE_OR_END = /(?:\r\n|\r(?!\n)|\n)[ \t]*(?:[\r\n]|$)|$/g;

/**
 * Reads the imports and exports at an offset. They end at the first blank line before which they are complete.
 * `imported` has the names that the blocks above import.
 */
export function readEsm(stretch: Stretch, offset: number, imported: ReadonlySet<string>): MdxEsm | MdxFault {
  const source = restOf(stretch, offset);
  const blankLineFrom = (from: number): number => {
    BLANK_LINE_OR_END.lastIndex = from;
    return BLANK_LINE_OR_END.exec(source)?.index ?? source.length;
  };
  const firstEnd = blankLineFrom(0);
  for (let end = firstEnd; ; end = blankLineFrom(endOfBrackets(source, Math.min(end + 2, source.length)))) {
    // `export { Chart }` may name an import of another block.
    const prefix = imported.size > 0 && /export\s*\{/.test(source.slice(0, end)) ? `var ${[...imported].join()};` : '';
    const base = offset - prefix.length;
    const program = parseModule(prefix + source.slice(0, end), offset);
    if (!('reason' in program)) return toEsm(program.body.slice(prefix ? 1 : 0), [offset, offset + end], base, stretch);
    stretch.reading.countReread(program.readUpTo, offset);
    if (program.readUpTo >= prefix.length + end && end < source.length) continue;
    // What was taken in after the first blank line is most likely Markdown, unless the fault lies within brackets.
    const closed = endOfBrackets(source, firstEnd);
    const last = base + program.at < offset + closed && /[)\]}]/.test(source[closed - 1] ?? '') ? closed : 0;
    const range: Range = [offset, offset + blankLineFrom(last)];
    return { kind: 'invalid-esm', range, offset: base + program.at, reason: program.reason };
  }
}

function toEsm(statements: Program['body'], range: Range, base: number, { reading }: Stretch): MdxEsm | MdxFault {
  const stray = statements.find(({ type }) => !/^(?:Import|Export)/.test(type));
  if (stray) {
    return { kind: 'invalid-esm', range, offset: base + stray.start, reason: 'Expected `import` or `export`' };
  }
  return {
    type: 'mdxEsm',
    declared: statements.flatMap((statement) => declaredBy(statement, base)),
    imports: statements.flatMap((statement) =>
      statement.type === 'ImportDeclaration'
        ? { source: String(statement.source.value), names: statement.specifiers.map(({ local }) => local.name) }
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
