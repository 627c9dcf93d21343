import { describe, expect, it } from 'vitest';
import { BROKEN, HTML_RULE, MENDED } from '../support/command.js';
import { editorIn } from '../support/editor.js';
import { folderWith } from '../support/folder.js';

const TOP = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
const FORMATTING = { options: { tabSize: 2, insertSpaces: true } };

describe('fixes', () => {
  it.each([
    ['LF', (text: string) => text],
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['a byte order mark', (text: string) => `\uFEFF${text}`],
  ])('come as a quick fix, as source.fixAll and by formatting, with %s', async (_, written) => {
    const editor = await editorIn(folderWith());
    await editor.type('a.md', written(`${BROKEN}\n😀\n\n${BROKEN}`));
    const [fix] = await editor.actions('a.md');
    expect(fix).toMatchObject({ kind: 'quickfix', isPreferred: true, diagnostics: [{ code: HTML_RULE }] });
    expect(editor.applied('a.md', fix)).toBe(written(`${MENDED}\n😀\n\n${BROKEN}`));

    const all = await editor.actions('a.md', TOP, ['source.fixAll']);
    expect(all.map(({ kind }) => kind)).toEqual(['source.fixAll.mdproof']);
    const edits = await editor.ask('formatting', 'a.md', FORMATTING);
    expect(edits).toHaveLength(2);
    for (const each of [all[0], edits])
      expect(editor.applied('a.md', each)).toBe(written(`${MENDED}\n😀\n\n${MENDED}`));
  });

  it('offer a suggestion, which formatting does not apply', async () => {
    const editor = await editorIn(folderWith({ 'install.md': '# Install\n' }));
    await editor.type('a.md', '[a](instal.md)\n');
    const [suggestion] = await editor.actions('a.md');
    expect(suggestion.title).toBe('Change it to "install.md".');
    expect(editor.applied('a.md', suggestion)).toBe('[a](install.md)\n');
    expect(await editor.ask('formatting', 'a.md', FORMATTING)).toEqual([]);
  });

  it('leave test data as it is on saving', async () => {
    const editor = await editorIn(folderWith({ '.git/HEAD': '', 'test/fixtures/a.md': BROKEN }));
    await editor.type('test/fixtures/a.md');
    expect(editor.codes('test/fixtures/a.md')).toEqual([HTML_RULE]);
    expect(await editor.ask('formatting', 'test/fixtures/a.md', FORMATTING)).toEqual([]);
  });
});

describe('disabling a rule', () => {
  const LINK = '[a](gone.md)';
  const ABOVE = '[//]: # (mdproof-disable-next-line no-broken-link)\n\n';
  const AFTER = '<!-- mdproof-disable-line no-broken-link -->';
  const around = (block: string) =>
    `[//]: # (mdproof-disable no-broken-link)\n\n${block}\n\n[//]: # (mdproof-enable no-broken-link)\n`;

  it.each([
    ['a paragraph', 'a.md', `Text\n\n${LINK}\n`, `Text\n\n${ABOVE}${LINK}\n`],
    ['CRLF', 'a.md', `${LINK}\r\n`, `${ABOVE}${LINK}\n`.replaceAll('\n', '\r\n')],
    ['a later line', 'a.md', `Text\n${LINK}  \nmore\n`, `Text\n${LINK} ${AFTER}  \nmore\n`],
    ['a loose list', 'a.md', `1. One\n\n2. ${LINK}\n`, `1. One\n\n2. ${LINK} ${AFTER}\n`],
    ['a quote', 'a.md', `> One\n>\n> ${LINK}\n`, `> One\n>\n> ${LINK} ${AFTER}\n`],
    ['a row', 'a.md', `| A |\n| - |\n| ${LINK} |\n`, `| A |\n| - |\n| ${LINK} ${AFTER} |\n`],
    ['a heading below text', 'a.md', `Text\n# ${LINK}\n`, around(`Text\n# ${LINK}`)],
    ['a definition', 'a.md', '[a] [b]\n\n[b]: #\n[a]: gone.md\n', `[a] [b]\n\n${around('[b]: #\n[a]: gone.md')}`],
    ['MDX', 'a.mdx', `${LINK}\n`, `{/* mdproof-disable-next-line no-broken-link */}\n\n${LINK}\n`],
    ['a list in MDX', 'a.mdx', `- A\n- ${LINK}\n`, `- A\n- ${LINK} {/* mdproof-disable-line no-broken-link */}\n`],
    [
      'a line that has a directive',
      'a.md',
      `[//]: # (mdproof-disable-next-line no-broken-emphasis -- why)\n\n**A ** ${LINK}\n`,
      `[//]: # (mdproof-disable-next-line no-broken-emphasis, no-broken-link -- why)\n\n**A ** ${LINK}\n`,
    ],
  ])('in %s', async (_, name, before, after) => {
    const editor = await editorIn(folderWith());
    await editor.type(name, before);
    const action = (await editor.actions(name)).find(({ title }) => title.startsWith('Disable no-broken-link'));
    expect(editor.applied(name, action)).toBe(after);
    await editor.type(name, after);
    expect(editor.codes(name)).toEqual([]);
  });
});
