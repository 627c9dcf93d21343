import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../support/folder.js';
import { eleventy } from './eleventy.js';

/** The engine refused the page. */
export class BuildFailure extends Error {}

export function runEngine(command: string, args: string[], input?: string) {
  const { error, status, stdout, stderr } = spawnSync(command, args, { input, encoding: 'utf8' });
  if (error) throw new Error(`${command} did not start. .ci/run shows how to install the engines.`, { cause: error });
  if (status !== 0) throw new BuildFailure(stderr + stdout);
  return stdout;
}

/** A Hugo site whose pages are their content alone, with one shortcode of each kind. */
export const HUGO_SITE = {
  'config.toml': 'disableKinds = ["taxonomy", "term", "RSS", "sitemap"]\nmarkup.goldmark.renderer.unsafe = true\n',
  'layouts/_default/single.html': '{{ .Content }}',
  'layouts/_default/list.html': '{{ .Content }}',
  'layouts/shortcodes/card.html': '<div class="card">{{ .Get 0 }}</div>',
  'layouts/shortcodes/badge.html': '<span class="badge">{{ .Get 0 }}</span>',
  'layouts/shortcodes/note.html': '<aside>{{ .Page.RenderString .Inner }}</aside>',
  'layouts/shortcodes/raw.html': '<pre>{{ .Inner }}</pre>',
  'layouts/shortcodes/box.html': '<div class="box">\n\n{{ .Inner }}\n\n</div>',
};

const FRONT_MATTER = /^---\n(?:.*\n)*?---\n/;

function hugo(page: string) {
  const site = folderWith({ ...HUGO_SITE, 'content/page.md': FRONT_MATTER.test(page) ? page : `---\n---\n${page}` });
  runEngine('hugo', ['--source', site]);
  // Hugo writes no file for an empty page.
  const output = join(site, 'public/page/index.html');
  return existsSync(output) ? readFileSync(output, 'utf8') : '';
}

const filter =
  (command: string, ...args: string[]) =>
  (page: string) =>
    runEngine(command, args, page.replace(FRONT_MATTER, ''));

const each = (flag: string, names: string) => names.split(' ').flatMap((name) => [flag, name]);

const LIQUID_THEN_KRAMDOWN = `
  markdown = Liquid::Template.parse($stdin.read).render
  $stdout.write Kramdown::Document.new(markdown, input: "GFM", hard_wrap: false).to_html`;

const MKDOCS_EXTENSIONS =
  'admonition attr_list def_list footnotes md_in_html tables pymdownx.details pymdownx.superfences pymdownx.tabbed';

/** A book whose theme prints the chapter alone. */
function mdbook(page: string) {
  const book = folderWith({
    'book.toml': '[output.html]\nsearch.enable = false\nprint.enable = false\n',
    'theme/index.hbs': '{{{ content }}}',
    'src/SUMMARY.md': '[Page](page.md)\n',
    'src/page.md': page,
  });
  runEngine('mdbook', ['build', book]);
  return readFileSync(join(book, 'book/page.html'), 'utf8');
}

/** The real engine behind each target. `github` is cmark-gfm without the site's sanitiser. */
export const render = {
  github: filter('cmark-gfm', '--unsafe', ...each('-e', 'autolink footnotes strikethrough table')),
  commonmark: filter('cmark-gfm', '--unsafe'),
  hugo,
  jekyll: filter('ruby', '-Eutf-8', ...each('-r', 'liquid kramdown kramdown-parser-gfm'), '-e', LIQUID_THEN_KRAMDOWN),
  mkdocs: filter('markdown_py', ...each('-x', MKDOCS_EXTENSIONS)),
  eleventy,
  pandoc: filter('pandoc', '-f', 'markdown', '-t', 'html', '--wrap', 'preserve', '--no-highlight'),
  classic: filter('markdown'),
  mdbook,
};
