import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';
import { CHECKOUT, succeed, USER_ENV } from '../integrations/support/commands.js';
import { BROKEN, COMMAND, HTML_RULE, MENDED, read } from '../support/command.js';
import { folderWith } from '../support/folder.js';

const { root } = new Document(read(CHECKOUT, 'docs/editors.md'));
const documentedSetUp = root.children.filter((node) => node.lang === 'lua').map((node) => node.value);

/** Opens the page with the set-up of the docs, waits for its findings, runs the Lua, and gives what was found at first. */
function edit(page: string, lua: string) {
  const home = folderWith({
    'bin/mdproof': `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`,
    'init.lua': documentedSetUp.join('\n'),
    'edit.lua': `
      local function await(what, condition) assert(vim.wait(180000, condition, 20), 'Waited in vain for ' .. what) end
      vim.cmd.edit(vim.fn.fnameescape(arg[1]))
      await('a finding', function() return #vim.diagnostic.get(0) > 0 end)
      local found = vim.diagnostic.get(0)
      ${lua}
      io.stdout:write(vim.json.encode(found))`,
  });
  chmodSync(join(home, 'bin/mdproof'), 0o755);
  const folders = ['CACHE', 'CONFIG', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, home]);
  const env = { ...Object.fromEntries(folders), PATH: `${join(home, 'bin')}:${USER_ENV.PATH}` };
  return JSON.parse(succeed(home, ['nvim', '--headless', '-n', '-u', 'init.lua', '-l', 'edit.lua', page], env));
}

it('shows a finding, and applies its code action', () => {
  const project = folderWith({ 'package.json': '{}', 'my page.md': BROKEN });
  const found = edit(
    join(project, 'my page.md'),
    `vim.api.nvim_win_set_cursor(0, { found[1].lnum + 1, found[1].col })
     vim.lsp.buf.code_action({ apply = true, context = { only = { 'quickfix' } }, filter = function(action) return action.isPreferred end })
     await('the finding to go', function() return #vim.diagnostic.get(0) == 0 end)
     vim.cmd('noautocmd write')`,
  );
  expect(found).toMatchObject([{ source: 'mdproof', code: HTML_RULE, lnum: 1, col: 0 }]);
  expect(read(project, 'my page.md')).toBe(MENDED);
});

it('fixes on save, and keeps CRLF', () => {
  const project = folderWith({ 'page.md': BROKEN.replaceAll('\n', '\r\n') });
  edit(join(project, 'page.md'), 'vim.cmd.write()');
  expect(read(project, 'page.md')).toBe(MENDED.replaceAll('\n', '\r\n'));
});

it('checks MDX', () => {
  const project = folderWith({ 'page.mdx': '# Title\n\nOne<br>two\n' });
  expect(edit(join(project, 'page.mdx'), '')).toMatchObject([{ code: 'valid-mdx', lnum: 2 }]);
});
