import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** Writes the declarations that a module's own refer to, and no others, to the `outDir` of tsconfig.json. */
export async function emitDeclarations(entry) {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  // `npm run typecheck` checks the types; doing it here too would triple the time of every install from git.
  const program = ts.createProgram([resolve(entry)], {
    ...options,
    emitDeclarationOnly: true,
    noCheck: true,
    stripInternal: true,
  });

  const sources = new Set([resolve(entry)]);
  for (const source of sources) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) sources.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
