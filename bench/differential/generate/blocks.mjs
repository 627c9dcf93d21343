// Makers of blocks, by topic. Each takes a `Page` (see index.mjs) and its `Random`, and gives lines.

import { definition, words } from './inline.mjs';

const TITLES = ['Tide', 'Tide', 'tide', 'Moss river', '灯台', 'A & b', 'Use `code`', '*FAQ*', 'a_b', 'C#', '[Tide](a)'];
const ENDINGS = [
  '.',
  ':',
  '?',
  '!',
  '。',
  ' &amp;',
  ' :smile:',
  ' {#own-id}',
  ' <!-- c -->',
  ' \\#',
  ' ![a](b)',
  '...',
];

const indent = (r) => r.mostly('', '', ' ', '  ', '   ');
const title = (page, r) => r.mostly(r.pick(TITLES), page.phrase().replaceAll('\n', ' ')) + r.mostly('', ...ENDINGS);
const prefixed = (lines, first, rest) => lines.map((line, at) => (at === 0 ? first : line === '' ? '' : rest) + line);
const codeLines = (page, r) =>
  r.times(1, 3, () => r.mostly(page.phrase(), '', '\tindented', 'trailing  ', '# note', '- item').split('\n')).flat();
const commands = (r) => r.times(1, 3, () => r.mostly('$ make', 'output', '', '  $ ls', '$ls', '$  cd'));

function fenced(r, lines) {
  const fence = r.pick(['```', '```', '~~~', '````']);
  const info = r.pick(['', '', 'js', 'sh', 'text', 'JS', ' js', 'js title="a"', 'sh ']);
  const shift = indent(r);
  return [fence + info, ...lines, fence].map((line) => (line === '' ? '' : shift + line));
}

function list(page, r, markerAt) {
  const shift = indent(r);
  const gap = r.mostly(' ', '  ', '   ');
  const loose = r.chance(0.25);
  return r
    .times(1, 4, (index) => {
      const marker = r.mostly(shift, shift, `${shift} `) + markerAt(index) + r.mostly(gap, ' ', '  ', gap, '\t');
      const hang = ' '.repeat(marker.replace('\t', '   ').length + r.mostly(0, 1, 2));
      const head = r.chance(0.05) ? [''] : (r.mostly('', '', '[ ] ', '[x] ') + page.sentence()).split('\n');
      const body = r.chance(0.35) ? [...r.pick([[], ['']]), ...page.nested()] : [];
      return [...prefixed([...head, ...body], marker, hang), ...(loose ? [r.mostly('', hang)] : [])];
    })
    .flat();
}

function table(page, r) {
  const columns = r.between(1, 3);
  const [space, width] = [r.pick([' ', ' ', '']), r.pick([0, 0, 9])];
  const edges = r.mostly([true, true], [false, false], [true, false], [false, true]);
  const row = (cell, count = columns) => {
    const [leading, trailing] = r.chance(0.9) ? edges : [r.chance(0.5), r.chance(0.5)];
    const cells = r.times(count, count, () => space + cell().padEnd(width) + r.mostly(space, space, space, '  ', ''));
    return `${leading ? '|' : ''}${cells.join('|')}${trailing ? '|' : ''}`.trim();
  };
  const cell = () => r.mostly(words(r, 1), '', '✅', 'a \\| b', page.phrase(), page.phrase()).replaceAll('\n', ' ');
  return [
    row(() => words(r, 1)),
    row(() => r.mostly('---', ':-:', '--:', '-'.repeat(9))),
    ...r.times(0, 3, () => row(cell, r.mostly(columns, columns + 1, Math.max(1, columns - 1)))),
  ];
}

export const BLOCKS = {
  paragraph: (page, r) =>
    r
      .times(1, 3, () => r.mostly('', '', ' ') + page.sentence())
      .join('\n')
      .split('\n'),
  heading(page, r) {
    const marks = '#'.repeat(r.pick([1, 1, 2, 2, 2, 3, 3, 4, 6]));
    const gap = () => (r.chance(0.7) ? ' ' : r.pick(['', '', '  ', '  ', '\t']));
    const closing = r.chance(0.3) ? gap() + r.mostly(marks, '#') : '';
    return [indent(r) + marks + gap() + title(page, r) + closing];
  },
  underlined: (page, r) => [
    ...r.mostly([], [words(r)]),
    indent(r) + title(page, r),
    r.pick(['=', '-']).repeat(r.pick([2, 3, 8])),
  ],
  nearHeading: (page, r) => [r.pick(['#', '##', '#!', '#1 fan', '#️⃣ key', '####### seven', '#tag#', '<h1>Tide</h1>'])],
  emphasisLine(page, r) {
    const mark = r.pick(['*', '**', '_', '__', '***']);
    return [mark + title(page, r) + mark + r.mostly('', ' more', ' <!-- c -->')];
  },
  bullets(page, r) {
    const bullet = r.pick(['-', '-', '*', '+']);
    return list(page, r, () => r.mostly(bullet, bullet, '-', '*', '+'));
  },
  numbers(page, r) {
    const [first, step, mark] = [r.pick([1, 1, 1, 0, 2, 9]), r.pick([0, 1, 1]), r.mostly('.', ')')];
    const zeros = r.chance(0.05) ? '0' : '';
    const lines = list(page, r, (index) => zeros + r.mostly(first + index * step, first + index * step, 1, 7) + mark);
    // After indented code, markdownlint reads a list that starts at another number than 1 as text, unlike GitHub. A
    // paragraph above keeps that known difference rare.
    return first !== 1 && r.chance(0.9) ? [words(r), '', ...lines] : lines;
  },
  quote: (page, r) =>
    [...page.nested(), ...r.mostly([], ['', ...page.nested()])].map((line) =>
      line === '' ? r.mostly('>', '> ', '') : r.mostly('> ', '> ', '>', '>  ', ' > ') + line,
    ),
  fence: (page, r) => fenced(r, r.mostly(codeLines(page, r), [], ['', '', 'a'])),
  indented: (page, r) => prefixed(codeLines(page, r), '    ', r.mostly('    ', '\t')),
  shell: (page, r) => (r.chance(0.7) ? fenced(r, commands(r)) : prefixed(commands(r), '    ', '    ')),
  rule: (page, r) => [indent(r) + r.pick(['---', '---', '***', '___', '* * *', '- - -', '-----'])],
  table,
  html: (page, r) =>
    r.pick([
      ['<div>', ...page.sentence().split('\n'), '</div>'],
      ['<details>', '<summary>More</summary>', '', ...page.nested(), '', '</details>'],
      ['<p align="center">', '  <img src="logo.png">', '</p>'],
      ['<!-- a note -->'],
      ['<!--', ...page.sentence().replaceAll('--', '').split('\n'), '', '# old  ', '-->'],
      ['<pre>', '', '', '\ttext', '</pre>'],
    ]),
  definitions: (page, r) => r.times(1, 4, () => definition(r).split('\n')).flat(),
  footnote: (page, r) => prefixed(page.sentence().split('\n'), `[^${r.pick(['1', 'note', 'spare'])}]: `, '    '),
  directive(page, r) {
    const action = r.pick(['disable', 'enable', 'disable-line', 'disable-next-line', 'disable-next-line']);
    const rare = ['capture', 'restore', 'disable-file', 'enable-file'].map((each) => `${each} ${page.rule}`);
    return [`<!-- markdownlint-${r.mostly(`${action} ${r.pick([page.rule, page.rule.toLowerCase()])}`, ...rare)} -->`];
  },
};
