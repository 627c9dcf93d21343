import rule from '../../../rules/syntax/no-broken-table.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SCRIPTS } from './scripts.js';

const [mkdocs, jekyll, hugo] = ['mkdocs', 'jekyll', 'hugo'].map((target) => ({ target }));
const HEAD = '| a | b |\n| --- | --- |\n';
const TABLE = `${HEAD}| 1 | 2 |\n`;
const prefixed = (prefix: string, text: string) => text.replace(/^(?=.)/gm, prefix);

new RuleTester().run('no-broken-table', rule, {
  valid: [
    `a\n${TABLE}## b\n`,
    `${HEAD}| 1 |\n| 1 | 2 | | <!-- c -->\n| \`a\\|b\` | \\| |\n`,
    `${HEAD}| \` | \` |\n`,
    '| [Home](a) | [Docs](b) |\n| [Blog](c) | [Chat](d) |\n',
    'Write `| --- | --- |` below the head.\n',
    `\`\`\`\n${HEAD}| 1 | 2 | 3 |\n\`\`\`\n`,
    '+---+---+\n| a | b |\n+---+---+\n',
    leaves('a head after a shortcode tag', `{{% box %}}${HEAD}| c | d |{{% /box %}}\n`, { target: 'hugo' }),
    leaves('a pipe in code', `${HEAD}| \`a|b\` | c |\n`, mkdocs),
    leaves('a pattern', `${HEAD}| \`grep a\\|b\` | c |\n`, mkdocs),
    leaves('below a heading, in a block', `# a\n${TABLE}\n!!! note\n${prefixed('    ', TABLE)}`, mkdocs),
    leaves('a short head', '| a |\n| --- | --- |\n| 1 | 2 |\n', hugo),
    leaves('a pipe in a shortcode', `${HEAD}| {{< a "b|c" >}} | d |\n{.wide}\n`, hugo),
    leaves('what kramdown allows', `| a | b |\n| --- |\n| 1 | 2 | 3 |\n{: .wide}\n\n| c | d |\n| e | f |\n`, jekyll),
    leaves('rows from a template', `${HEAD}{% for a in b -%}\n| {{ a | upcase }} | c |\n{% endfor %}\n`, jekyll),
    leaves('the next item', `- a\n\n${prefixed('  ', TABLE)}- b\n`, jekyll),
    leaves('in a container', `:::note\n${TABLE}:::\n`, { target: 'docusaurus' }),
  ],
  invalid: [
    ...SCRIPTS.flatMap(({ script, a, b }) => [
      mends(`code, ${script}`, `${HEAD}| \`a|b\` ${a} | ${b} |\n`, `${HEAD}| \`a\\|b\` ${a} | ${b} |\n`),
      mends(`text below, ${script}`, `${TABLE}${a}\n`, `${TABLE}\n${a}\n`),
    ]),
    mends('code in the head', '| `a|b` | c |\n| --- | --- |\n', '| `a\\|b` | c |\n| --- | --- |\n'),
    mends(
      'code in a quote',
      prefixed('> ', `${HEAD}| \`a||b\` | c |\n`),
      prefixed('> ', `${HEAD}| \`a\\|\\|b\` | c |\n`),
    ),
    suggests(
      'engines of both kinds',
      `${HEAD}| \`a|b\` | c |\n`,
      { escape: `${HEAD}| \`a\\|b\` | c |\n` },
      { target: ['github', 'mkdocs'] },
    ),
    suggests('a backslash that shows', `${HEAD}| \`a\\|b\` | c |\n`, { unescape: `${HEAD}| \`a|b\` | c |\n` }, jekyll),
    suggests('extra cells', `${HEAD}| yes|no | c |\n`, { escape: `${HEAD}| yes\\|no | c |\n` }),
    { name: 'a pipe in math has no edit', code: `${HEAD}| $|x|$ | c |\n`, errors: [{ messageId: 'extraCells' }] },
    suggests('a short delimiter row', '| a | b |\n| --- |\n', { matchHead: HEAD }),
    suggests('a long delimiter row', '| a | b |\n| --- | --- | --- |\n', { matchHead: HEAD }),
    mends('dashes from a translation', '| a | b |\n| — | ：—— |\n', '| a | b |\n| --- | :--- |\n', jekyll),
    mends('a no-break space', '| a | b |\n|\u00A0--- | --- |\n', HEAD),
    mends('no-break spaces outside the pipes', '| a | b |\n\u00A0 | --- | --- |\u00A0\n', HEAD),
    suggests('no-break spaces before each row', '\u00A0| a | b |\n\u00A0| --- | --- |\n', {
      matchHead: '\u00A0| a | b |\n| --- | --- |\n',
    }),
    suggests('full-width pipes', '｜甲｜乙｜\n｜---｜---｜\n', { matchHead: '｜甲｜乙｜\n|---|---|\n' }),
    suggests('no delimiter row', '| a | b |\n| 1 | 2 |\n', { addDelimiter: TABLE }),
    { name: 'reflowed', code: '| a | b | | --- | --- | | 1 |\n2 |\n', errors: [{ messageId: 'noDelimiter' }] },
    mends('rows after a blank line', `${TABLE}\n| 3 | 4 |\n`, `${TABLE}| 3 | 4 |\n`),
    suggests('a wrapped row', `${HEAD}| 1 | two\nwords\n`, { join: `${HEAD}| 1 | two words\n` }),
    mends(
      'below text, with CRLF',
      `a\n${TABLE}`.replaceAll('\n', '\r\n'),
      `a\n\n${TABLE}`.replaceAll('\n', '\r\n'),
      mkdocs,
    ),
    mends(
      'below text in an admonition',
      `!!! note\n${prefixed('    ', `a\n${TABLE}`)}`,
      `!!! note\n${prefixed('    ', `a\n\n${TABLE}`)}`,
      mkdocs,
    ),
    mends('below a quote', `> a\n${TABLE}`, `> a\n\n${TABLE}`),
    mends('below an item', `- a\n${TABLE}`, `- a\n\n${TABLE}`),
    mends('below a heading', `# a\n${TABLE}`, `# a\n\n${TABLE}`, jekyll),
    mends('above a heading', `${TABLE}# a\n`, `${TABLE}\n# a\n`, {
      ...jekyll,
      errors: [{ messageId: 'breaksTable', line: 1 }],
    }),
    mends('above a list', `${TABLE}- a\n`, `${TABLE}\n- a\n`, {
      ...mkdocs,
      errors: [{ messageId: 'becomesRow', line: 4 }],
    }),
    mends('text between two tables', `${TABLE}a:\n${TABLE}`, `${TABLE}\na:\n\n${TABLE}`),
  ],
});
