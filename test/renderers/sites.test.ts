import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';
import { runEngine } from './support/engines.js';

/** For each page of a site, whether it was built and whether Liquid ran: by Jekyll, and by the site model. */
async function compare(config: string, pages: Record<string, string>) {
  const files = Object.entries(pages).map(([name, head], at) => [name, `${head}*page${at}* {{ 'ran' | upcase }}\n`]);
  const root = folderWith({ '_config.yml': config, ...Object.fromEntries(files) });
  const output = folderWith();
  runEngine('jekyll', ['build', '--quiet', '--disable-disk-cache', '--source', root, '--destination', output]);
  const built = readdirSync(output, { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => readFileSync(join(output, name), 'utf8'));

  const finder = new SiteFinder();
  const verdicts = { jekyll: {}, model: {} };
  for (const [at, [name]] of files.entries()) {
    const html = built.find((text) => text.includes(`<em>page${at}</em>`));
    const { site, dialect } = await finder.environmentOf(join(root, name), {});
    verdicts.jekyll[name] = html ? { liquid: html.includes('RAN') } : 'not built';
    verdicts.model[name] = site.isBuilt() ? { liquid: dialect.templates === 'liquid' } : 'not built';
  }
  return verdicts;
}

const HEAD = '---\n---\n';

it('agrees with Jekyll on which files are pages, and where Liquid runs', async () => {
  const config = `
include: [_pages, skip/kept.md]
exclude: [skip, "*.tmp.md"]
collections: { docs: { output: true } }
defaults:
  - { scope: { path: plain }, values: { render_with_liquid: false } }
  - { scope: { path: plain/live }, values: { render_with_liquid: true } }
  - { scope: { path: "", type: posts }, values: { render_with_liquid: false } }
`;
  const withHead = [
    'a.md',
    '_pages/b.md',
    '_other/c.md',
    '.hidden/d.md',
    'x/_e.md',
    'skip/f.md',
    'skip/kept.md',
    'skipped.md',
  ]
    .concat(['x/g.tmp.md', '_docs/h.md', '_docs/_i.md', 'plain/j.md', 'plain/live/k.md', 'node_modules/l.md'])
    .concat(['_posts/undated.md', '_drafts/m.md', 'blog/_posts/2020-01-02-n.md']);
  const { jekyll, model } = await compare(config, {
    ...Object.fromEntries(withHead.map((name) => [name, HEAD])),
    'bare.md': '',
    '_docs/bare.md': '',
    '_posts/2020-01-01-bare.md': '',
    'off.md': '---\nrender_with_liquid: false\n---\n',
    'plain/on.md': '---\nrender_with_liquid: true\n---\n',
    'unpublished.md': '---\npublished: false\n---\n',
  });
  expect(jekyll['a.md']).toEqual({ liquid: true });
  expect(model).toEqual(jekyll);
});

it('agrees with Jekyll on a folder of collections', async () => {
  const names = ['all/_docs/a.md', '_docs/b.md', 'all/_posts/2020-01-01-c.md', '_posts/2020-01-01-d.md'];
  const config = 'collections_dir: all\ncollections: { docs: { output: true } }';
  const { jekyll, model } = await compare(config, Object.fromEntries(names.map((name) => [name, HEAD])));
  expect(jekyll['all/_docs/a.md']).toEqual({ liquid: true });
  expect(model).toEqual(jekyll);
});
