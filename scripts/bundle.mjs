import { build } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

/** A script has no `import()` of its own, so a user's config or plugin is imported through load.mjs. */
const importThroughLoader = {
  name: 'import-through-loader',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\bawait import\((?!\s*')/g, 'await __import('),
      loader: 'ts',
    }));
  },
};

/**
 * Writes all the code to one script in dist/, whose value is the function that load.mjs calls. It exports a function
 * for each entry. A module runs only when an entry or an `import()` asks for it.
 */
export async function bundle(entries) {
  const contents = Object.entries(entries)
    .map(([name, path]) => `exports.${name} = () => require('${path}');`)
    .join('\n');
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    outdir: 'dist',
    // With the hash, --cache tells two builds of one version apart.
    entryNames: 'bundle-[hash]',
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    external: [
      // It finds its compiler relative to its own place on disk.
      'jiti',
      // cosmiconfig's own loaders would load these, and mdproof replaces them all.
      ...['import-fresh', 'parse-json', 'typescript'],
    ],
    banner: { js: "(function (exports, require, __url, __import) { 'use strict';" },
    footer: { js: '})' },
    define: { 'import.meta.url': '__url' },
    // Without template literals, `String.raw` leaves no letter outside ASCII in the script.
    supported: { 'dynamic-import': false, 'template-literal': false },
    plugins: [importThroughLoader],
    // Names stay and lines are short, so that stack traces and profiles can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  const [{ path, text }] = outputFiles;
  mkdirSync('dist', { recursive: true });
  writeFileSync(path, toAscii(text));
  return { fileName: basename(path), metafile };
}

/** One other character would make every start decode the whole script. esbuild leaves them in regular expressions. */
function toAscii(code) {
  return code.replace(/[\x80-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
