// Generates the JSON Schema of the configuration from the rules' own option schemas, so that the two cannot drift.
import { build } from 'esbuild';
import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PROGRAM = `
  import { BUILT_IN } from './src/built-in.js';
  import { configSchema } from './src/config/json-schema.js';
  export default configSchema({ ...BUILT_IN.core, ...(await BUILT_IN.loadStyle()) });
`;

export async function writeSchema(path) {
  const outfile = resolve('dist/schema-generator.mjs');
  const stdin = { contents: PROGRAM, resolveDir: process.cwd() };
  await build({ stdin, outfile, bundle: true, packages: 'external', format: 'esm', platform: 'node' });
  try {
    const { default: schema } = await import(pathToFileURL(outfile).href);
    writeFileSync(path, `${JSON.stringify(schema, null, 2)}\n`);
  } finally {
    rmSync(outfile);
  }
}
