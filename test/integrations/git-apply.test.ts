import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { run, stageAll, succeed } from './support/commands.js';
import { BROKEN, MDPROOF, MENDED, ODD_NAMES } from './support/project.js';

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** Each makes a file's bytes from a page, by the file's name. */
const FORMS: Record<string, (page: string) => string | Buffer> = {
  ...Object.fromEntries([...ODD_NAMES, 'tab\t"quote\\\n\x1Bé.md'].map((name) => [name, (page: string) => page])),
  'crlf.md': (page) => page.replaceAll('\n', '\r\n'),
  'cr.md': (page) => page.replaceAll('\n', '\r'),
  'mixed.md': (page) => `${page}\r\nOne\r\ntwo\rthree\n`,
  'mark.md': (page) => `\uFEFF${page}`,
  'no-final-newline.md': (page) => page.trimEnd(),
  'utf-16le.md': utf16,
  'utf-16be.md': (page) => utf16(page).swap16(),
  'legacy.md': (page) => Buffer.from(`Caf\xE9 \x93\n\n${page}`, 'latin1'),
  'damaged.md': (page) => Buffer.concat([Buffer.from(`été\n\n${page}\n`), Buffer.of(0x93)]),
  'many.md': (page) => `${page}\n`.repeat(3000).trimEnd(),
};

const filesOf = (page: string) =>
  Object.fromEntries(Object.entries(FORMS).map(([name, form]) => [`site/${name}`, Buffer.from(form(page))]));

function expectFiles(root: string, page: string) {
  for (const [name, bytes] of Object.entries(filesOf(page))) {
    expect(readFileSync(join(root, name), 'latin1'), name).toBe(bytes.toString('latin1'));
  }
}

describe('files in every encoding, with every line ending and odd names', () => {
  function repository() {
    const root = folderWith(filesOf(BROKEN));
    symlinkSync('crlf.md', join(root, 'site/link.md'));
    return stageAll(root);
  }

  it('are mended byte for byte by --fix', () => {
    const root = repository();
    succeed(root, [MDPROOF, '--fix']);
    expectFiles(root, MENDED);
  });

  it.each(['.', 'site'])('are mended by git apply in %s, with the --diff of a subfolder', (folder) => {
    const root = repository();
    expect(run(join(root, 'site'), ['sh', '-c', '"$0" --diff > ../fixes.patch', MDPROOF]).status).not.toBe(2);
    expectFiles(root, BROKEN);
    succeed(join(root, folder), ['git', 'apply', join(root, 'fixes.patch')]);
    expectFiles(root, MENDED);
  });
});
