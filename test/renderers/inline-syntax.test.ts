import { describe, expect, it } from 'vitest';
import { lint } from '../../src/engine/lint.js';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';
import { fixed, messagesOf, settingsFor } from '../support/lint.js';
import { render, runEngine } from './support/engines.js';
import { renderJs } from './support/js-engines.js';
import { textOf, textsOf } from './support/verdicts.js';

const RULES = ['no-broken-emphasis', 'no-malformed-link', 'no-undefined-reference', 'no-broken-code'];
const ENGINES = { ...render, ...renderJs };
const TARGETS =
  'github commonmark hugo jekyll mkdocs eleventy pandoc classic mdx docusaurus astro vitepress mdbook'.split(' ');

const EMPHASIS = [
  '这个选项是_必填_的。',
  '这是__重要__的事。',
  'これは_必須_です。',
  '프로젝트에 _기여_하는 방법',
  'ภาษา_ไทย_ดี',
  '_खुले_पुल अनुरोध',
  'هذا و_مهم_ جدا',
  '**注意：这是_必填_的**',
  '**缓存（可选）**会加快构建。',
  '**缓存**会加快构建。',
  '是**“引文”**的，是**别的**吗',
  '使用**`make`**构建',
  '詳しくは**[設定](/setup)**を参照',
  'מגבלת ה**[הרשמות](/limits)** היא',
  '**Важно:**текст',
  '**Deadline: **the first of May.',
  'This is** very bold** text.',
  '** Watch mode **',
  'It is **bold ** here.',
  '**Objectif :\u00A0**Traitement',
  '*Not this time. *',
  'Answer quickly.** People wait.',
  '_Note: the order is *not* kept._',
  '_Note: the order is _not_ kept._',
  '**Note: the order is __not__ kept.**',
  '**加粗****文字**',
];

const LINKS = [
  '[the forum] (/forum)',
  '[the forum]\n(/forum)',
  '见[指南]（/guide）',
  '见【指南】(/guide)',
  'See (the page)[/page]',
  '[the tracker][/issues]',
  '[the tool]](/tool)',
  'See [the page](/a/page',
  '[the notes](/my notes)',
  '[the notes](/notes “Title”)',
  '[the outer [inner](/a) one](/b)',
  'See [the guide] [g1].\n\n[g1]: /guide',
  'See [the guide][g2].\n\n[g2]: /my guide',
  'See [the guide][g3].\n[g3]: /guide',
  'See [the guide][g4].\n\n[g4]：/guide',
  'See [the guide][missing].',
  'It shrinks.[^dry]',
];

const SPANS = ['Start it with `serve now.', 'Run `make and `test` now.', 'Run ``make` now.', 'Call ` map` here.'];

/** One run of the engine for all the samples. */
async function renderEach(engine, samples: string[]) {
  const html = await engine(samples.map((sample) => `SAMPLE\n\n${sample}\n\n`).join(''));
  return html.split('SAMPLE').slice(1);
}

const showsMarks = (html: string) => /[*_`[\]【]/.test(textOf(html));

describe.each(TARGETS)('on %s', (target) => {
  const how = { target, rules: RULES };
  const samples = [...EMPHASIS, ...LINKS, ...SPANS];
  // With typographic quotes, two backticks become one of those.
  const own = samples.filter((sample) => !(target === 'astro' && sample.includes('``')));

  it('reports the samples whose marks show, and no others', async () => {
    const rendered = await renderEach(ENGINES[target], own);
    expect(rendered).toHaveLength(own.length);
    const reported = own.filter((sample) => messagesOf(sample, how).length > 0);
    expect(reported).toEqual(own.filter((_, at) => showsMarks(rendered[at])));
  });

  it('leaves no marks after a fix, or after the first suggestion', async () => {
    const mended = own.flatMap((sample) => {
      const suggestion = messagesOf(sample, how)[0]?.suggestions?.[0]?.fix;
      const text = suggestion
        ? sample.slice(0, suggestion.range[0]) + suggestion.text + sample.slice(suggestion.range[1])
        : fixed(sample, how);
      return text === sample ? [] : text;
    });
    const rendered = await renderEach(ENGINES[target], mended);
    expect(mended.length).toBeGreaterThan(10);
    expect(mended.filter((_, at) => showsMarks(rendered[at]))).toEqual([]);
  });
});

describe.each(['underscore', 'all', 'none'])('on MkDocs with betterem and smart_enable: %s', (smart) => {
  it('reports the samples whose marks show, and no others', async () => {
    const site = folderWith({
      'mkdocs.yml': `site_name: A\nmarkdown_extensions:\n  - pymdownx.betterem:\n      smart_enable: ${smart}\n`,
      'options.json': JSON.stringify({ 'pymdownx.betterem': { smart_enable: smart } }),
      'docs/page.md': '',
    });
    const environment = await new SiteFinder().environmentOf(`${site}/docs/page.md`, {});
    const engine = (page) => runEngine('markdown_py', ['-x', 'pymdownx.betterem', '-c', `${site}/options.json`], page);
    const rendered = await renderEach(engine, EMPHASIS);
    const settings = { ...settingsFor({ rules: RULES }), ...environment };
    const reported = EMPHASIS.filter((sample) => lint(sample, settings).messages.length > 0);
    expect(reported).toEqual(EMPHASIS.filter((_, at) => showsMarks(rendered[at])));
  });
});

const F = '```';
/** Each was meant to give one block that holds "one" and "two", with "After" below it as prose. */
const FENCES = {
  'too short a closer': `${F}\`\none\ntwo\n${F}`,
  'a longer closer': `${F}\none\ntwo\n${F}\``,
  'an indented closer': `${F}\none\ntwo\n  ${F}`,
  'no closer': `${F}\none\ntwo`,
  'code at the margin of an item': `1.  Item\n\n    ${F}\none\ntwo\n    ${F}`,
  'the same with a blank line': `1.  Item\n\n    ${F}\none\n\ntwo\n    ${F}`,
  'a closer at the margin': `1.  Item\n\n    ${F}\n    one\n    two\n${F}`,
  'a fence that touches an item': `- Item\n${F}\none\n\ntwo\n${F}`,
  'code outside its quote': `> ${F}\none\n\ntwo\n${F}`,
};

describe.each(['github', 'hugo', 'jekyll', 'mkdocs', 'pandoc', 'docusaurus', 'vitepress', 'mdbook'])(
  'fences on %s',
  (target) => {
    const how = { target, rules: RULES };
    const isWhole = async (page: string) => {
      const blocks = textsOf(await ENGINES[target](page), 'pre');
      return blocks.length === 1 && /^\s*one\s+two\s*$/.test(blocks[0]);
    };

    it.each(Object.entries(FENCES))('%s is reported if it breaks the block', async (_, fence) => {
      const page = `${fence}\n\nAfter that comes prose.\n`;
      const messages = messagesOf(page, how);
      expect(messages).toHaveLength((await isWhole(page)) ? 0 : 1);
      if (messages[0]?.fix) expect(await isWhole(fixed(page, how))).toBe(true);
    });
  },
);
