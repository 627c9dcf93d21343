import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { expect, it } from 'vitest';
import { BROKEN, COMMAND, MENDED, read } from '../support/command.js';
import { folderWith } from '../support/folder.js';

it.each(['SIGINT', 'SIGTERM'] as const)('%s during --fix leaves whole pages and no other file', async (signal) => {
  const names = Array.from({ length: 400 }, (_, at) => `${at}.md`).sort();
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, BROKEN])));
  const child = spawn(process.execPath, [COMMAND, '--fix', '--concurrency', '2'], { cwd, stdio: 'ignore' });
  const watcher = watch(cwd, () => {
    child.kill(signal);
    watcher.close();
  });
  await once(child, 'exit');
  expect(readdirSync(cwd)).toEqual(names);
  expect(names.filter((name) => ![BROKEN, MENDED].includes(read(cwd, name)))).toEqual([]);
  expect(read(cwd, '0.md')).toBe(MENDED);
});

it('SIGINT ends a run whose rule never returns', async () => {
  const cwd = folderWith({
    'mdproof.config.mjs': `import { writeSync } from 'node:fs';
      const spin = { create() { writeSync(1, 'spinning'); for (;;); } };
      export default { plugins: { t: { rules: { spin } } }, rules: { 't/spin': 2 } };`,
    'a.md': BROKEN,
  });
  const child = spawn(process.execPath, [COMMAND, '--fix'], { cwd, timeout: 100_000, killSignal: 'SIGKILL' });
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});
