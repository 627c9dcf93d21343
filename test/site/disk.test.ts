import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Disk } from '../../src/site/disk.js';
import { folderWith, writeFiles } from '../support/folder.js';

it('reads a file once, without its byte order mark', () => {
  const root = folderWith({ a: '\uFEFFold' });
  const disk = new Disk();
  expect([disk.readStart(join(root, 'a')), disk.read(join(root, 'a'))]).toEqual(['old', 'old']);
  writeFiles(root, { a: 'new' });
  expect(disk.read(join(root, 'a'))).toBe('old');
  expect([disk.read(root), disk.readStart(root), disk.list(join(root, 'a'))]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('follows links, but not in a circle', () => {
  const root = folderWith({ 'a/b': '' });
  symlinkSync(join(root, 'a'), join(root, 'c'));
  symlinkSync(root, join(root, 'a/up'));
  symlinkSync(join(root, 'gone'), join(root, 'dangling'));
  expect(new Disk().filesBelow(root)).toEqual(['a/b', 'c/b']);
});

it.each([
  [{ read: 'changed' }, false],
  [{ missing: '' }, false],
  [{ 'listed/b': '' }, false],
  [{ 'listed/a': 'changed', other: '' }, true],
])('after %j its readings still hold: %s', (changes, expected) => {
  const root = folderWith({ read: '', 'listed/a': '' });
  const disk = new Disk();
  disk.read(join(root, 'read'));
  disk.kind(join(root, 'missing'));
  disk.list(join(root, 'listed'));
  const readings = JSON.parse(JSON.stringify(disk.readings()));
  writeFiles(root, changes);
  expect(new Disk().agreesWith(readings)).toBe(expected);
});
