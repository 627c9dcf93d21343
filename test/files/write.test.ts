import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeFixed, WriteError } from '../../src/files/write.js';
import { folderWith } from '../support/folder.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, fsyncSync: vi.fn(real.fsyncSync), renameSync: vi.fn(real.renameSync) };
});
afterEach(() => vi.resetAllMocks());

const OLD = { text: 'old\n', encoding: 'utf-8' } as const;

function page(content: string | Buffer = OLD.text, name = 'page.md') {
  const folder = folderWith({ [name]: content });
  return { folder, path: join(folder, name) };
}

function expectRefusal(
  { folder, path },
  reason: string,
  content = OLD.text,
  write = () => writeFixed(path, OLD, 'new\n'),
) {
  expect(write).toThrow(new WriteError(reason).message);
  expect(fs.readFileSync(path, 'latin1')).toBe(content);
  expect(fs.readdirSync(folder)).toEqual(['page.md']);
}

describe('writeFixed', () => {
  it('writes in the encoding of the file and leaves nothing else behind', () => {
    const { folder, path } = page(Buffer.from('caf\xE9\r\n', 'latin1'));
    writeFixed(path, { text: 'café\r\n', encoding: 'windows-1252' }, '“café”\r\n');
    expect(fs.readFileSync(path, 'latin1')).toBe('\x93caf\xE9\x94\r\n');
    expect(fs.readdirSync(folder)).toEqual(['page.md']);
  });

  it('never writes into the old file, so that a reader or a kill finds it whole', () => {
    const { path } = page();
    const reader = fs.openSync(path, 'r');
    writeFixed(path, OLD, 'new\n');
    expect(fs.readFileSync(reader, 'utf8')).toBe('old\n');
    fs.closeSync(reader);
  });

  it.each([0o600, 0o666, 0o755])('keeps the mode %d', (mode) => {
    const { path } = page();
    fs.chmodSync(path, mode);
    writeFixed(path, OLD, 'new\n');
    expect(fs.statSync(path).mode & 0o777).toBe(mode);
  });

  it.runIf(process.getuid?.() === 0)('keeps the owner when it runs as root', () => {
    const { path } = page();
    fs.chownSync(path, 1234, 5678);
    writeFixed(path, OLD, 'new\n');
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  it('writes through a symbolic link, and takes the same fix under the other name', () => {
    const { folder, path } = page();
    const link = join(folder, 'link.md');
    fs.symlinkSync('page.md', link);
    writeFixed(link, OLD, 'new\n');
    expect(fs.readFileSync(path, 'utf8')).toBe('new\n');
    expect(fs.readlinkSync(link)).toBe('page.md');
    expect(() => writeFixed(path, OLD, 'new\n')).not.toThrow();
  });

  it('writes a file with the longest name there is', () => {
    const { path } = page(OLD.text, `${'n'.repeat(252)}.md`);
    writeFixed(path, OLD, 'new\n');
    expect(fs.readFileSync(path, 'utf8')).toBe('new\n');
  });

  it('does not touch a file whose text is the same', () => {
    const { path } = page();
    const { ino, mtimeMs } = fs.statSync(path);
    writeFixed(path, OLD, OLD.text);
    expect(fs.statSync(path)).toMatchObject({ ino, mtimeMs });
  });

  it('refuses a file that changed, even while the new text was being written', () => {
    const file = page();
    vi.mocked(fs.fsyncSync).mockImplementation(() => fs.writeFileSync(file.path, 'odd\n'));
    expectRefusal(file, 'the file changed after it was read', 'odd\n');
  });

  it('does not bring back a file that was removed', () => {
    const { folder, path } = page();
    fs.rmSync(path);
    expect(() => writeFixed(path, OLD, 'new\n')).toThrow('removed');
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  it('refuses a read-only file', () => {
    const file = page();
    fs.chmodSync(file.path, 0o444);
    expectRefusal(file, 'the file is read-only');
  });

  it.each([
    ['fsyncSync', 'ENOSPC', 'the disk is full'],
    ['renameSync', 'EROFS', 'the file system is read-only'],
  ] as const)('keeps the file when %s fails with %s', (call, code, reason) => {
    vi.mocked(fs[call]).mockImplementation(() => {
      throw Object.assign(new Error(code), { code });
    });
    expectRefusal(page(), reason);
  });

  it('refuses a character that the encoding lacks', () => {
    const file = page();
    const write = () => writeFixed(file.path, { ...OLD, encoding: 'windows-1252' }, '→');
    expectRefusal(file, 'its 8-bit encoding has no "→"', OLD.text, write);
  });
});
