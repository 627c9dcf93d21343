import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDocument } from 'yaml';
import rule from '../../../rules/syntax/valid-front-matter.js';
import { isPlainYaml } from '../../../rules/syntax/valid-front-matter/plain-yaml.js';
import { leaves, suggests } from '../../support/cases.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SCRIPTS } from './scripts.js';

const hugo = { target: 'hugo' };
const yaml = (lines: string) => `---\n${lines}\n---\n`;
const quotes = (name: string, value: string, quoted: string, more = {}) =>
  suggests(name, yaml(`a: b\ntitle: ${value}`), { quote: yaml(`a: b\ntitle: ${quoted}`) }, more);
const starlight = folderWith({
  'astro.config.mjs':
    "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({})] };\n",
});
const inDocs = (name: string) => ({ filename: join(starlight, 'src/content/docs', name) });

new RuleTester().run('valid-front-matter', rule, {
  valid: [
    ...['hugo', 'eleventy', 'vitepress', 'astro', 'docusaurus'].flatMap((target) => [
      { target, code: '---\ntitle: A\n--------\n\nText\n' },
      { target, code: '---\r\ntitle: A\r\n----\r\n\r\nNote: a: b\r\n\r\n---\r\n' },
    ]),
    yaml('title: a:b\ntags: [c, "d, e"]\nf: >-\n  g: h\ni: &j\n  - k: l\nm: *j'),
    yaml('title: "a\nb"\ntags: [\n\tc,\nd\n]'),
    yaml('a: 1\na: 2'),
    yaml('Some prose, between two rules: here: too.'),
    yaml('title: {{ name }}: a'),
    '---\n\nText below a rule.\n',
    leaves('empty', '---\n---\n', hugo),
    leaves('below a blank line', `\n${yaml('a: b')}`, hugo),
    leaves('TOML', '+++\ntitle = "a: b"\ndate = 2020-01-02\n+++\n', hugo),
    leaves('an engine that reads none', yaml('a: b: c'), { target: 'mdbook' }),
    leaves('a title', yaml('title:\n  Field guide'), inDocs('a.md')),
    leaves('a partial', 'Text.\n', inDocs('_parts/a.md')),
  ],
  invalid: [
    { target: 'jekyll', code: '---\ntitle: A\n--------\n\nText\n', errors: [{ messageId: 'unclosed' }] },
    ...SCRIPTS.map(({ script, a, b }) => quotes(script, `${a}: ${b}`, `"${a}: ${b}"`, hugo)),
    quotes('a link', '[Kim](https://example.org)', '"[Kim](https://example.org)"'),
    quotes('an apostrophe', "'It's here'", '"It\'s here"'),
    quotes('a backtick', '`a` "b"', '"`a` \\"b\\""'),
    quotes('a star', '*New*', '"*New*"'),
    suggests('CRLF', '---\r\ntitle: a: b\r\n---\r\n', { quote: '---\r\ntitle: "a: b"\r\n---\r\n' }),
    suggests('TOML', '+++\ntitle = A b\n+++\n', { quote: '+++\ntitle = "A b"\n+++\n' }, hugo),
    { code: yaml('a:\n  b: 1\n c: 2'), errors: [{ messageId: 'invalid', line: 4 }] },
    { code: yaml('a: 1\na: 2'), errors: [{ message: /build fails: this key occurs twice/, line: 3 }], ...hugo },
    { code: yaml('title：标题'), errors: [{ message: /is ignored.*plain space/ }], target: 'jekyll' },
    { code: '{\n  "a": 1,\n}\n', errors: [{ message: /JSON/ }], ...hugo },
    { code: '---\ntitle: a\n\nText.\n', errors: [{ messageId: 'unclosed' }], ...hugo },
    suggests('not at the top', `\n${yaml('a: b')}`, { moveUp: yaml('a: b') }),
    {
      name: 'no title',
      code: yaml('title:\nsidebar:\n  title: a'),
      errors: [{ messageId: 'missingKey' }],
      ...inDocs('a.md'),
    },
    { name: 'no front matter', code: '# a\n', errors: [{ messageId: 'missingKey' }], ...inDocs('a.mdx') },
  ],
});

it('spares the parser only what it would accept', () => {
  const line = fc.tuple(
    fc.constantFrom('', '', '', ' ', '  ', '  ', '    ', '\t'),
    fc.constantFrom('', '', '', '- '),
    fc.constantFrom('a: ', 'b: ', 'c: ', 'd:', 'e:f: ', ''),
    fc.constantFrom(
      '',
      '',
      'x',
      'x y',
      'x: y',
      'x:',
      'x # y',
      '# y',
      '"x"',
      '"x" y',
      "'x''y'",
      '[x, y]',
      '[x',
      '{ x: y }',
      '{ x: y, x: y }',
      '>',
      '|-',
      '- x',
      '*x',
    ),
  );
  let plain = 0;
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
    const source = lines.map((parts) => `${parts.join('')}\n`).join('');
    if (!isPlainYaml(source)) return;
    plain++;
    expect(parseDocument(source).errors, source).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(plain).toBeGreaterThan(500);
});
