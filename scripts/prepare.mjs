// npm runs this after an install in the checkout, before packing, and when it installs mdproof from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// pre-commit takes all that `npm pack` prints for the tarball's name, so standard output must stay empty.
// .npmrc keeps npm's own banner out of it.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// A global install, or one with NODE_ENV=production, comes here without the build tools.
if (!['esbuild', 'typescript'].every((tool) => existsSync(`node_modules/${tool}`))) {
  run('npm ci --global=false --include=dev --ignore-scripts');
}
run('node scripts/build.mjs');
