// An ESLint rule. The published ones skip `import type`, and a circle of types ties files together just as firmly.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const known = new Map();

/** The source files that a text imports or re-exports, each with the place of its specifier. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ pos, file: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')) }));
}

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  // An editor keeps ESLint running while files change.
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another. */
function chainBetween(start, goal, seen) {
  const chains = seen.has(start) ? [] : [[start]];
  seen.add(start);
  for (const chain of chains) {
    if (chain.at(-1) === goal) return chain;
    for (const { file } of importsOf(chain.at(-1))) {
      if (!seen.has(file)) chains.push([...chain, file]);
      seen.add(file);
    }
  }
  return undefined;
}

export default {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import leads back here: {{chain}}.' } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      for (const { file, pos } of importsIn(filename, sourceCode.text)) {
        const chain = chainBetween(file, filename, seen)?.map((each) => relative(cwd, each));
        if (!chain) continue;
        report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'circle', data: { chain: chain.join(' → ') } });
        return;
      }
    },
  }),
};
