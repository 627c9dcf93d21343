import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { run } from './support/commands.js';
import { BROKEN, MDPROOF, MENDED, pagesNamed, read } from './support/project.js';

const PADDING = '\nSome more words.\n'.repeat(1000);

describe('--fix', () => {
  // The limit on a file's size cuts a write short, just as a full disk does.
  it('keeps a file whose new text does not fit, says so, and mends the others', () => {
    const folder = folderWith({ 'large.md': BROKEN + PADDING, 'small.md': BROKEN });
    const { status, output } = run(folder, ['sh', '-c', 'ulimit -f 4; exec "$0" --fix', MDPROOF]);
    expect(status).toBe(1);
    expect(output).toMatch(/large\.md\n.*The fixes were not written/);
    expect(read(folder, 'large.md')).toBe(BROKEN + PADDING);
    expect(read(folder, 'small.md')).toBe(MENDED);
    expect(readdirSync(folder)).toEqual(['large.md', 'small.md']);
  });

  it('leaves every file old or new when it is killed', async () => {
    const names = Array.from({ length: 1000 }, (_, at) => `${at}.md`);
    const folder = folderWith(pagesNamed(names, BROKEN + PADDING));
    const child = spawn(MDPROOF, ['--fix'], { cwd: folder, stdio: 'ignore' });
    const watcher = watch(folder, (_, name) => name?.endsWith('.md') && child.kill('SIGKILL'));
    await once(child, 'exit');
    watcher.close();
    const states = new Set(names.map((name) => read(folder, name)));
    states.delete(BROKEN + PADDING);
    expect([...states]).toEqual([MENDED + PADDING]);
  });
});
