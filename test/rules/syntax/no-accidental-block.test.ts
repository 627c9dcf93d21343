import rule from '../../../rules/syntax/no-accidental-block.js';
import { leaves, mends, suggests } from '../../support/cases.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SCRIPTS } from './scripts.js';

const [mkdocs, jekyll, hugo] = ['mkdocs', 'jekyll', 'hugo'].map((target) => ({ target }));

new RuleTester().run('no-accidental-block', rule, {
  valid: [
    'a | b\n\nIt opened in\n1998. It is old.\n\n#42 is fixed.\n\n- a\n---\n',
    'Getting help\n---\n\nThis one is underlined on purpose.\n----------------------------------\n',
    leaves(
      'pipes that make no table',
      'a `b | c` <kbd>|</kbd> \\| {{ d | upcase }}\n\ne | f\ng\n\n# h\ni | j\n',
      jekyll,
    ),
    leaves('a list that starts after a template tag', '{% raw %}1. a\n2. b{% endraw %}\n', jekyll),
    leaves('tables that are meant', '| a | b |\n\nc | d\ne | f\n\ng | h\n{: .table}\n', jekyll),
    leaves('display math', '$$ |a| $$\n\n$$\na\n=\nb\n$$\n', jekyll),
    leaves('items that are meant', 'Then:\n2. a\n3. b\n', jekyll),
    leaves('a year outside an item', 'It opened in\n1998. It is old.\n\n#Title\n', mkdocs),
    leaves(
      "Eleventy's front matter",
      '---js\nconst a = { b: "one two three four five",\nc: "six seven eight nine ten" };\n---\n',
      { target: 'eleventy' },
    ),
    leaves('a formula that holds', '$$\na =\n-b\n    + c\n$$\n', hugo),
  ],
  invalid: [
    ...SCRIPTS.flatMap(({ script, a, b }) => [
      mends(`pipe, ${script}`, `${a}|${b}\n`, `${a}\\|${b}\n`, jekyll),
      mends(`year, ${script}`, `${a}\n1998. ${b}\n`, `${a}\n1998\\. ${b}\n`, jekyll),
      suggests(`dashes, ${script}`, `${a} ${b}。\n---\n`, { separate: `${a} ${b}。\n\n---\n` }),
    ]),
    mends('a link in an item', '- [a | b](c|d) `e|f`\n- g\n', '- [a \\| b](c%7Cd) `e|f`\n- g\n', jekyll),
    mends('above a sublist, in a quote', '> - a | b\n>   - c\n', '> - a \\| b\n>   - c\n', jekyll),
    { name: 'math has no edit', code: 'So $$|a|$$ is small.\n', errors: [{ message: /\\vert/ }], ...jekyll },
    mends('a date, with CRLF', 'Es war am\r\n15. Oktober 2005.\r\n', 'Es war am\r\n15\\. Oktober 2005.\r\n', jekyll),
    mends('a paragraph that starts with a year', 'a\n\n2020. május 3.\n', 'a\n\n2020\\. május 3.\n', mkdocs),
    mends(
      'a year in an item',
      '- It opened in\n  1998. It is old.\n',
      '- It opened in\n  1998\\. It is old.\n',
      mkdocs,
    ),
    mends('an issue number', '- #42 is fixed\n', '- \\#42 is fixed\n', mkdocs),
    suggests('a channel', 'Ask in\n#support today.\n', { escape: 'Ask in\n\\#support today.\n' }, mkdocs),
    mends('dashes below an item', '- a\n- b\n---\n', '- a\n- b\n\n---\n', jekyll),
    suggests('a lone equals sign', '$$\na\n=\nb\n$$\n', { moveUp: '$$\na =\nb\n$$\n' }, hugo),
    suggests('a plus sign in a quote', '> $$\n> a\n> + b\n> $$\n', { moveUp: '> $$\n> a +\n> b\n> $$\n' }),
  ],
});
