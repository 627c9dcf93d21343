import { expect, it } from 'vitest';
import { orFailure, renderJs } from './support/js-engines.js';

it.each([
  ['mdx', "import Box from './box.js'\n\n<Box>{1 + 1}</Box>\n", '<div data-component="Box">2</div>'],
  ['mdx', "import * as Kit from './kit.js'\n\n<Kit.Box />\n", '<div data-component="Kit.Box">'],
  ['mdx', '---\ntitle: Pond\n---\n\n<Tip>{frontmatter.title}</Tip>\n', '<div data-component="Tip">Pond</div>'],
  ['mdx', '/users/{id}\n', '[failed] id is not defined'],
  ['docusaurus', '## Pond {#lake}\n\n<!-- a -->\n', '<h2 id="lake">Pond</h2>'],
  ['docusaurus-v4', '<!-- a -->\n', '[failed]'],
  ['vitepress', '<script setup>\nconst n = 2\n</script>\n\n<Tip>{{ n }}</Tip>\n', '<div data-component="Tip">2</div>'],
  ['vitepress', 'List<T>\n', '[failed] Element is missing end tag'],
  ['astro', '---\ntitle: Pond\n---\n\n## A {b}\n', '<h2 id="a-b">A {b}</h2>'],
])('runs %s on %j', async (engine, page, expected) => {
  expect(await orFailure(renderJs[engine](page))).toContain(expected);
});

it('gives an empty page where VitePress throws while it renders', async () => {
  expect(await renderJs.vitepress('Text {{ a.b }}\n')).toBe('');
});
