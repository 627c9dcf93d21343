import { join } from 'node:path';
import { expect, it } from 'vitest';
import rule from '../../../rules/templates/valid-container.js';
import { lintText } from '../../../src/index.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';

const siteWith = (config, text, page) => ({ filename: join(folderWith({ [config]: text }), page) });
const docusaurus = (settings) =>
  siteWith('docusaurus.config.js', `export default { presets: ['classic'], ${settings} };`, 'docs/a.md');
const DOCUSAURUS = docusaurus('');
const V4 = docusaurus('future: { v4: true }');
const OWN_TYPE = docusaurus("plugins: [['content-docs', { admonitions: { keywords: ['aside'] } }]], presets: []");
const STARLIGHT = siteWith(
  'astro.config.mjs',
  "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({ title: 'A' })] };",
  'src/content/docs/a.md',
);
const VITEPRESS = siteWith('.vitepress/config.js', 'export default {};', 'a.md');
const EXTENDED = siteWith(
  '.vitepress/config.js',
  'export default { markdown: { config(md) { md.use(more); } } };',
  'a.md',
);

const fixes = (site, messageId, code, output) => ({ ...site, code, errors: [{ messageId }], output });
const suggests = (site, messageId, code, output) => ({
  ...site,
  code,
  errors: [{ messageId, suggestions: [{ output }] }],
});
const reports = (site, messageId, code, line = 1) => ({ ...site, code, errors: [{ messageId, line }] });
const opener = (site, wrong, right) => fixes(site, 'misspelled', `${wrong}\nText\n:::\n`, `${right}\nText\n:::\n`);

new RuleTester().run('valid-container', rule, {
  valid: [
    { ...DOCUSAURUS, code: '<pre>\n  :::,,,......,,,:::.\n</pre>\n' },
    { target: 'vitepress', code: '::: v-pre\n::: tip\na\n:::\n\n## B\n' },
    { ...DOCUSAURUS, code: ':::note[A *b* [c]]{#d .e}\nText\n:::\n\n:::tip A title\n- a\n- b\n:::\n' },
    { ...DOCUSAURUS, code: '::::note\n:::tip\n```\na::b[c]\n```\n:::\n::::\n' },
    { ...DOCUSAURUS, code: ':::note\n> :::tip\n> a\n> :::\n:::\n' },
    { ...DOCUSAURUS, code: '<Tabs>\n  <Tab>\n      :::note A\n      b\n      :::\n  </Tab>\n</Tabs>\n' },
    {
      ...DOCUSAURUS,
      code: '```md\n::: note\n```\n\n`a:b[c]` a:b 12:30[c] a::b[c] a:b[] a\\:b[c] [a](/b:c[d]) https://a.io/b:c[d]\n',
    },
    { ...OWN_TYPE, code: ':::aside A title\nText\n:::\n' },
    { ...STARLIGHT, code: ':::tip[A]{icon="heart"}\nhost:port[/path]\n:::\n' },
    { ...VITEPRESS, code: ':::: details A {open}\r\n:::tip\r\n<div>a</div>\r\n:::\r\n::::\r\n' },
    { ...VITEPRESS, code: '::: tip\n- a\n    ::: info\n    b\n    :::\n:::\n' },
    { ...VITEPRESS, code: '::: tip\na\n::: code-group\n```\nb\n```\n:::\n\n# C\n' },
    { ...VITEPRESS, code: '<pre>\n::: tip\n</pre>\n' },
    { ...EXTENDED, code: '::::tabs\n== A\n::: code-group\n== B\n::: code-group\n::::\n' },
    { ...DOCUSAURUS, code: ':::note\n````\na\n```\n:::\n' },
    { ...EXTENDED, code: '::: demo A\nText\n:::\n\n:::tabs key:a\nText\n:::\n' },
    { name: 'an engine without containers', code: '::: note\n', target: 'github' },
  ],
  invalid: [
    opener(DOCUSAURUS, '::: note', ':::note'),
    opener(DOCUSAURUS, ':::Note', ':::note'),
    opener(DOCUSAURUS, '::: TIP A title', ':::tip A title'),
    opener(DOCUSAURUS, ':::note: A title', ':::note A title'),
    opener(DOCUSAURUS, ':::tip提示', ':::tip 提示'),
    opener(V4, ':::tip A `b`', ':::tip[A `b`]'),
    opener(STARLIGHT, '::: note A', ':::note[A]'),
    opener(STARLIGHT, ':::note [A] {icon="b"}', ':::note[A]{icon="b"}'),
    opener(VITEPRESS, '::: TIP', '::: tip'),
    opener(VITEPRESS, ':::tip[A]', ':::tip A'),
    opener(EXTENDED, '::: details{open}', '::: details {open}'),
    fixes(DOCUSAURUS, 'misspelled', '1. :::note A\n   b\n   :::\n', '1. :::note[A]\n   b\n   :::\n'),
    suggests(DOCUSAURUS, 'misspelled', '::: note\nNever closed\n', ':::note\nNever closed\n'),
    suggests(DOCUSAURUS, 'misspelled', ':::warn\na\n:::\n', ':::warning\na\n:::\n'),
    suggests(STARLIGHT, 'misspelled', ':::warning\na\n:::\n', ':::caution\na\n:::\n'),
    suggests(VITEPRESS, 'misspelled', '::: note\na\n:::\n', '::: info\na\n:::\n'),
    reports(DOCUSAURUS, 'unknownType', ':::sidebar\na\n:::\n'),
    reports(VITEPRESS, 'unknownType', '::: demo\na\n:::\n'),
    reports(DOCUSAURUS, 'malformed', ':::note[A] b\nc\n:::\n'),
    reports(DOCUSAURUS, 'oneLine', ':::note a :::\n\nb\n'),
    fixes(VITEPRESS, 'inHtml', '<div>\n::: tip\na\n:::\n</div>\n', '<div>\n\n::: tip\na\n:::\n</div>\n'),

    reports(DOCUSAURUS, 'unclosed', ':::tip\na\n\n## B\n'),
    reports(VITEPRESS, 'unclosed', '::: tip\na\n\n::: info\nb\n:::\n'),
    suggests(DOCUSAURUS, 'sharedLine', '> :::note\n> a :::\n', '> :::note\n> a\n> :::\n'),
    fixes(DOCUSAURUS, 'shortCloser', '::::note\na\n:::\n', '::::note\na\n::::\n'),
    fixes(VITEPRESS, 'shortCloser', '::: tip\na\n::\n', '::: tip\na\n:::\n'),
    fixes(VITEPRESS, 'misplacedCloser', '::: tip\na\n    :::\n', '::: tip\na\n:::\n'),
    fixes(DOCUSAURUS, 'misplacedCloser', '- a\n  :::note\n  b\n:::\n', '- a\n  :::note\n  b\n  :::\n'),
    reports(DOCUSAURUS, 'misplacedCloser', ':::note\n> a\n> :::\n', 3),
    suggests(VITEPRESS, 'stray', 'a\n\n:::\n', 'a\n\n\n'),

    fixes(DOCUSAURUS, 'cutShort', ':::note\n:::tip\na\n:::\n:::\n', '::::note\n:::tip\na\n:::\n::::\n'),
    fixes(VITEPRESS, 'cutShort', '::: tip\n```md\n:::\n```\n:::\n', ':::: tip\n```md\n:::\n```\n::::\n'),
    fixes(
      VITEPRESS,
      'cutShort',
      ':::: tip\n::: info\n- ::: raw\n  a\n  :::\n:::\n::::\n',
      '::::: tip\n:::: info\n- ::: raw\n  a\n  :::\n::::\n:::::\n',
    ),

    fixes(DOCUSAURUS, 'directive', 'Use host:port[/path] here.\n', 'Use host\\:port[/path] here.\n'),
    fixes(DOCUSAURUS, 'directive', 'Use a:b{c}.\n', 'Use a\\:b\\{c}.\n'),
    fixes(DOCUSAURUS, 'directive', 'a\n::before\n', 'a\n\\:\\:before\n'),
    suggests(DOCUSAURUS, 'directive', 'The :abbr[HTML] tag\n', 'The \\:abbr[HTML] tag\n'),
    suggests(DOCUSAURUS, 'misspelled', '::note\n', ':::note\n'),
  ],
});

it.each([
  ['::: tip\na\n', 1],
  ['::: tip\na\n\n# B\n', 2],
])('an open block is an error only where it takes in too much: %j', async (page, severity) => {
  const { messages } = await lintText(page, { filename: VITEPRESS.filename });
  expect(messages).toMatchObject([{ ruleId: 'valid-container', severity }]);
});
