import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { TOOLS } from './npm-packages.js';

const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
  DOCUSAURUS_NO_PERSISTENT_CACHE: 'true',
  NO_COLOR: '1',
};

/** Runs a package's command in a site that borrows the installed engines, and gives what it printed. */
export function runIn(root: string, command: string, ...args: string[]) {
  const packages = realpathSync(join(TOOLS, 'node_modules'));
  symlinkSync(packages, join(root, 'node_modules'));
  // Vitest's own variables would put Vite and React into their modes for tests.
  const env = { PATH: process.env.PATH, HOME: root, ...QUIET };
  const { status, stdout, stderr } = spawnSync(join(packages, '.bin', command), args, {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  return { hasFailed: status !== 0, log: stdout + stderr };
}

export function buildWith(command: string, output: string, ...args: string[]) {
  return (root: string) => {
    const { hasFailed, log } = runIn(root, command, 'build', ...args);
    // Vitest would take the log's stack frames for its own, and crashes on the source maps of some.
    if (hasFailed) throw new Error(log.replace(/^\s+at .*\n/gm, ''));
    return join(root, output);
  };
}

/** Astro finds no components in packages that share no top folder with the site, so a copy is built beside them. */
export function buildWithAstro(root: string) {
  const copy = realpathSync(mkdtempSync(join(TOOLS, '.site-')));
  try {
    cpSync(root, copy, { recursive: true });
    cpSync(buildWith('astro', 'dist')(copy), join(root, 'dist'), { recursive: true });
    return join(root, 'dist');
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
