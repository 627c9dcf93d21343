import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The engines from npm are installed here, so that mdproof's own install stays small. */
export const TOOLS = fileURLToPath(new URL('../tools', import.meta.url));

const require = createRequire(join(TOOLS, 'package.json'));

/** Loads a package of an engine on first use, be it CommonJS or an ES module. */
export function tool(name: string) {
  if (!existsSync(join(TOOLS, 'node_modules'))) {
    throw new Error('The JavaScript engines are missing. Run: npm ci --ignore-scripts --prefix test/renderers/tools');
  }
  return require(name);
}
