import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

it('types the nodes, options and message IDs of a rule and of its tests', () => {
  const usage = join(import.meta.dirname, 'typed-usage.mts');
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    paths: { mdproof: [join(import.meta.dirname, '../../src/index.ts')] },
  };
  const program = ts.createProgram([usage], options);
  const file = program.getSourceFile(usage);
  const faults = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
});
