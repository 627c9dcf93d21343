import fc from 'fast-check';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { VUE_SYNTAX } from './dialects.js';

const PREFIXES = [
  '',
  '',
  '',
  '',
  '',
  ' ',
  '  ',
  '   ',
  '    ',
  '\t',
  '> ',
  '>',
  '- ',
  '* ',
  '-   ',
  '1. ',
  '2) ',
  ': ',
  '[^n]: ',
];
// prettier-ignore
const LINES = [
  '', '', '', '', 'text', 'a *b* `c`', '# Head', '===', '---', '***', '-', '```', '```js', '````', '~~~', '$$',
  '<div>', '</div>', '<img src="a">', '<pre>', '</pre>', '<!--', '-->', '<!-- c -->', '<?x', '?>', 'a <b>c</b>', '`<i>',
  '| a | b |', '|---|---|', 'a | b', ':-: | -', '[r]: /url', '[r] and [^n]', '[//]: # (note)', '!!! tip', '=== "Tab"',
  '/// note', '///', '{{< a >}}', '{{< /a >}}', '{{% b %}}', '{{% /b %}}', '{% if a %}', '{% endif %}', '{{ a }}', '{: .c}',
  '::: tip', ':::a[*b*\t]', '::: a\t`b` <i>', ':::', '<<< a.js', '<Card>', '<Card />', '<Card>a</Card> b', '<a @b=c/d>', 'a <a b=/c', '$$a', 'a$$', '$$ \\a',
];

const line = fc
  .tuple(fc.array(fc.constantFrom(...PREFIXES), { maxLength: 2 }), fc.constantFrom(...LINES))
  .map(([prefixes, text]) => prefixes.join('') + text);

/** Lines of every block syntax in any order, with no regard for sense. */
export const blockSoup = fc
  .tuple(fc.array(line, { maxLength: 14, size: 'max' }), fc.constantFrom('\n', '\n', '\r\n', '\r'), fc.boolean())
  .map(([lines, ending, final]) => lines.join(ending) + (final ? ending : ''));

export const anyDialect = fc.constantFrom(
  PLAIN_DIALECT,
  { ...PLAIN_DIALECT, mkdocsBlocks: true, definitionLists: true, fencesOutlastHtml: true },
  { ...PLAIN_DIALECT, shortcodes: 'live', templates: 'none', definitionLists: true },
  { ...PLAIN_DIALECT, templates: 'liquid', indentedCode: false },
  { ...PLAIN_DIALECT, ...VUE_SYNTAX },
);

/** Seeded and quick. `FUZZ_RUNS=100000` makes it a long run with a new seed. */
export function runs(quick: number) {
  return process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { numRuns: quick, seed: 20 };
}
