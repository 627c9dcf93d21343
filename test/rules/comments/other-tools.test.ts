import { join } from 'node:path';
import { check } from 'prettier';
import { describe, expect, it } from 'vitest';
import { lintFiles } from '../../../src/index.js';
import { folderWith } from '../../support/folder.js';

async function fixIn(files: Record<string, string>, page: string) {
  const cwd = folderWith({ '.git/HEAD': '', ...files, 'NEWS.md': page });
  const [{ output = page, messages }] = await lintFiles([join(cwd, 'NEWS.md')], { cwd, fix: true });
  return { output, messages };
}

it('leaves a comment that a root config quotes', async () => {
  const page = '# News\n\n<!-- Older entries are not in the summary. -->\n';
  const config = "pattern = '(.+)<!-- Older entries are not in the summary. -->'\n";
  expect(await fixIn({ 'pyproject.toml': config }, page)).toEqual({ output: page, messages: [] });
  expect((await fixIn({ 'pyproject.toml': '' }, page)).output).toContain('[//]: # (Older');
});

describe.each([{}, { singleQuote: true }, { proseWrap: 'always' }])('with Prettier and %o', (options) => {
  const files = { '.prettierrc.json': JSON.stringify(options) };
  const passes = (text: string) => check(text, { parser: 'markdown', ...options });

  it.each(['Ask the team (or me).', "It's not done yet.", 'Ask the "core" team.'])('converts %s', async (words) => {
    const { output } = await fixIn(files, `<!-- ${words} -->\n`);
    expect(output).toMatch(/^\[\/\/\]: # ["']/);
    expect(await passes(output)).toBe(true);
  });

  it.each(['It\'s the "core" team.', 'TODO: see a\\b', 'TODO: a &amp; b', `We ask ${'again and '.repeat(8)}again.`])(
    'only suggests what Prettier may rewrite: %s',
    async (words) => {
      const page = `<!-- ${words} -->\n`;
      const { output, messages } = await fixIn(files, page);
      expect(output).toBe(page);
      expect(messages[0].suggestions).toHaveLength(1);
    },
  );

  it('gives quote marks to a comment that it frees from the text above', async () => {
    const { output } = await fixIn(files, '> Text\n> [//]: # (a b)\n');
    expect(output).toContain('>\n');
    expect(await passes(output)).toBe(true);
  });
});
