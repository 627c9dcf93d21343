import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Document } from '../src/document/document.js';
import { lintText } from '../src/index.js';
import { mdproof, read } from './support/command.js';

const CHECKOUT = join(import.meta.dirname, '..');
const { root } = new Document(read(CHECKOUT, 'README.md'));
const blockIn = (language) => root.children.find((node) => node.type === 'code' && node.lang === language).value;
const page = `${blockIn('markdown')}\n`;

it('shows the page and the report that its first command gives', () => {
  const [, folder] = blockIn('sh').split('node dist/cli.js ');
  expect(read(CHECKOUT, `${folder}/page.md`)).toBe(page);
  expect(mdproof(CHECKOUT, [folder]).stdout).toContain(blockIn('text'));
});

it('shows the fix that its example gets', async () => {
  const { output } = await lintText(page, { config: false, fix: true });
  expect(output).toContain(blockIn('diff').replace(/^[ +]/gm, ''));
});
