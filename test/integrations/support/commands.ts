import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '../../..');
export const TOOLS = join(CHECKOUT, 'test/integrations/tools/node_modules');

/** What npm, git and vitest tell their children would leak this checkout into a scratch project. */
const INHERITED =
  /^(npm_(package|lifecycle|command|config_local_prefix)|GIT_(DIR|INDEX_FILE|WORK_TREE)$|VITEST|NODE_ENV$|NODE_PATH$|INIT_CWD$|FORCE_COLOR$)/;

export const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function run(cwd: string, [command, ...args]: string[], env = {}) {
  const options = {
    cwd,
    env: { ...USER_ENV, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: 600_000,
  } as const;
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw new Error(`${command} did not run. .ci/run shows how to install the tools.`, { cause: error });
  return { status, stdout, stderr, output: stdout + stderr };
}

/** Runs a step that must work, and gives its standard output. */
export function succeed(cwd: string, command: string[], env = {}) {
  const { status, stdout, output } = run(cwd, command, env);
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}:\n${output}`);
  return stdout;
}

/** Makes the folder a git repository with all its files staged. */
export function stageAll(folder: string) {
  succeed(folder, ['git', 'init', '--quiet']);
  succeed(folder, ['git', 'add', '--all']);
  return folder;
}
