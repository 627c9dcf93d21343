import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { runs } from '../support/block-soup.js';
import { settingsFor } from '../support/lint.js';
import { eleventy, eleventyWithNunjucks } from './support/eleventy.js';
import { render, runEngine } from './support/engines.js';

const FAILED = 'The build failed.';

const JEKYLL_BATCH = `
  puts JSON.dump(JSON.parse($stdin.read).map do |page|
    Kramdown::Document.new(Liquid::Template.parse(page).render, input: "GFM", hard_wrap: false).to_html
  rescue Liquid::SyntaxError
    "${FAILED}"
  end)`;

function jekyllBatch(pages) {
  const libraries = ['json', 'liquid', 'kramdown', 'kramdown-parser-gfm'].map((name) => `-r${name}`);
  const batches = Array.from({ length: Math.ceil(pages.length / 1000) }, (_, n) =>
    pages.slice(n * 1000, (n + 1) * 1000),
  );
  return batches.flatMap((batch) =>
    JSON.parse(runEngine('ruby', ['-Eutf-8', ...libraries, '-e', JEKYLL_BATCH], JSON.stringify(batch))),
  );
}

const batchOf = (engine) => (pages) =>
  pages.map((page) => {
    try {
      return engine(page);
    } catch {
      return FAILED;
    }
  });

const LIQUID = {
  blocks: [
    ['if a', 'endif'],
    ['unless a', 'endunless'],
    ['for a in b', 'endfor'],
    ['capture a', 'endcapture'],
    ['comment', 'endcomment'],
    ['raw', 'endraw'],
  ],
  others: [
    '{% elif b %}',
    '{% when 1 %}',
    '{% assign a = "{%" %}',
    '{% # a {{ %}',
    '{{ "{{" }}',
    '{{ a',
    '{% %}',
    '{% end %}',
  ],
};
const NUNJUCKS = {
  blocks: [
    ['if a', 'endif'],
    ['for a in b', 'endfor'],
    ['set a', 'endset'],
    ['filter upper', 'endfilter'],
    ['macro m()', 'endmacro'],
    ['verbatim', 'endverbatim'],
  ],
  others: ['{% elsif b %}', '{% set a = "%}" %}', '{{ "}}" }}', '{# {{ #}', 'a #}', '{{ a', '{% %}', '{% end %}'],
};

const ENGINES = [
  { name: 'Ruby Liquid', target: 'jekyll', templates: 'liquid', build: jekyllBatch, ...LIQUID },
  { name: 'liquidjs', target: 'eleventy', templates: 'liquid', build: batchOf(eleventy), ...LIQUID },
  { name: 'Nunjucks', target: 'eleventy', templates: 'nunjucks', build: batchOf(eleventyWithNunjucks), ...NUNJUCKS },
];

function settingsOf(rule, target, templates) {
  const settings = settingsFor({ target, rules: [rule] });
  return {
    ...settings,
    site: { ...settings.site, generator: [target].flat().at(-1) },
    dialect: { ...settings.dialect, templates },
  };
}

/** Well-nested blocks, in which one piece may then be dropped or put in. */
function tagSoup({ blocks, others }) {
  const { pieces } = fc.letrec((tie) => ({
    pieces: fc.array(tie('piece'), { maxLength: 2 }).map((all) => all.flat()),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(['text'], ['{{ a }}']),
      fc
        .tuple(fc.constantFrom(...blocks), tie('pieces'))
        .map(([[open, end], body]) => [`{% ${open} %}`, ...body, `{% ${end} %}`]),
    ),
  }));
  const slip = fc.constantFrom(undefined, '{% else %}', ...others, ...blocks.flat().map((tag) => `{% ${tag} %}`));
  return fc
    .tuple(pieces, fc.nat(12), fc.nat(1), slip)
    .map(([all, at, dropped, added]) =>
      ['{{ a }}', ...all.toSpliced(at % (all.length + 1), dropped, added ?? '')].join('\n'),
    );
}

const HOLE = 'SAMPLE';
const SAMPLES = [
  '${{ github.ref }}',
  '${{ a.b || env.C }}',
  '{{- .Values.a -}}',
  '{{{ body }}}',
  '{${{ env.A }}}',
  '{{1,2},{3,4}}',
  'printf("{%d}")',
];
// prettier-ignore
const BLOCKS = [
  '```yaml\na: SAMPLE\n\nb: SAMPLE\n```', '~~~\nSAMPLE\n~~~', '```\nSAMPLE\n```', 'Use `SAMPLE` here.', '    SAMPLE', '## On `SAMPLE`',
  '- a\n  ```\n  SAMPLE\n  ```\n- b', '1. a\n\n   ```\n   SAMPLE\n   ```', '> ```\n> SAMPLE\n> ```', '| a |\n| - |\n| `SAMPLE` |', '  ```\n  SAMPLE\n  ```',
  'Text', '# Head', '- item', '* `SAMPLE`', '2. item', '> quote', '{: .wide}', '<div markdown="1">', '</div>', ': meaning', '  indented', '---', '[^n]: Note', '<!-- note -->', '```',
];

const pageWithSample = fc.record({
  sample: fc.constantFrom(...SAMPLES),
  page: fc
    .array(fc.tuple(fc.constantFrom(...BLOCKS), fc.constantFrom('\n\n', '\n\n', '\n')), { minLength: 1, maxLength: 5 })
    .map((blocks) => `Top\n\n${blocks.flat().join('')}`),
});

function hasLiveSample(page) {
  return /\{[{%]/.test(page.replace(/\{% raw %\}[^]*?\{% endraw %\}/g, ''));
}

/** Without the comments that hold a wrapper, and the white space between blocks. */
function comparable(html) {
  return html
    .replace(/<!-- (?:\{% (?:end)?raw %\})? -->/g, '')
    .replace(/\s+</g, '<')
    .trim();
}

describe.each(ENGINES)('$name', (engine) => {
  const { target, templates, build } = engine;

  it('refuses a page exactly when valid-template-tags reports it', () => {
    const pages = fc.sample(tagSoup(engine), runs(1500));
    const settings = settingsOf('valid-template-tags', target, templates);
    const refused = build(pages).map((html) => html === FAILED);
    const disagreements = pages.filter((page, index) => {
      const messages = lint(page, settings).messages;
      // An open tag need not stop the build: it may swallow text, and Nunjucks ignores an open `verbatim`.
      const swallows =
        messages.some(({ messageId }) => messageId === 'unterminated') ||
        page.split('% verbatim').length > page.split('% endverbatim').length;
      return !swallows && messages.length > 0 !== refused[index];
    });
    expect([...new Set(disagreements)].sort((a, b) => a.length - b.length).slice(0, 12)).toEqual([]);
    expect(new Set(refused)).toEqual(new Set([true, false]));
  });

  it('renders a fixed page as it would render the page with no tag in it', () => {
    const settings = settingsOf('no-live-template-in-code', target, templates);
    const cases = fc.sample(pageWithSample, runs(600)).flatMap(({ page, sample }) => {
      const { output } = lintAndFix(
        page.replaceAll(HOLE, () => sample),
        settings,
      );
      // A hole that is not in code after all stays live.
      const isMended = output !== undefined && !hasLiveSample(output);
      return isMended ? [{ page, sample, output }] : [];
    });
    const meant = build(cases.map(({ page, sample }) => `{% raw %}${page.replaceAll(HOLE, () => sample)}{% endraw %}`));
    const shown = build(cases.map(({ output }) => output));
    cases.forEach(({ output }, index) => expect(comparable(shown[index]), output).toBe(comparable(meant[index])));
    expect(cases.length).toBeGreaterThan(100);
  });
});

it('changes nothing on GitHub when the page is for GitHub too', () => {
  const settings = settingsOf('no-live-template-in-code', ['github', 'jekyll'], 'liquid');
  const cases = fc.sample(pageWithSample, runs(300)).flatMap(({ page, sample }) => {
    const source = page.replaceAll(HOLE, () => sample);
    const { output } = lintAndFix(source, settings);
    return output === undefined ? [] : [{ source, output }];
  });
  for (const { source, output } of cases)
    expect(comparable(render.github(output)), output).toBe(comparable(render.github(source)));
  const mended = cases.filter(({ output }) => !hasLiveSample(output));
  const meant = jekyllBatch(mended.map(({ source }) => `{% raw %}${source}{% endraw %}`));
  const shown = jekyllBatch(mended.map(({ output }) => output));
  mended.forEach(({ output }, index) => expect(comparable(shown[index]), output).toBe(comparable(meant[index])));
  expect(mended.length).toBeGreaterThan(50);
});
