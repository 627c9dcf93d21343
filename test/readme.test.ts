import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Document } from '../src/document/document.js';
import { lintText, stylish } from '../src/index.js';

const { root } = new Document(readFileSync(new URL('../README.md', import.meta.url), 'utf8'));
const blockIn = (language) => root.children.find((node) => node.type === 'code' && node.lang === language).value;
const page = `${blockIn('markdown')}\n`;

it('shows the report that its example gives', async () => {
  const result = await lintText(page, { config: false });
  expect(stylish([{ ...result, filePath: 'page.md' }], { cwd: '.' })).toContain(blockIn('text'));
});

it('shows the fix that its example gets', async () => {
  const { output } = await lintText(page, { config: false, fix: true });
  expect(output).toContain(blockIn('diff').replace(/^[ +]/gm, ''));
});
