import { join } from 'node:path';
import rule from '../../../rules/syntax/no-unsupported-syntax.js';
import { leaves, suggests } from '../../support/cases.js';
import { folderWith } from '../../support/folder.js';
import { RuleTester } from '../../support/rule-tester.js';
import { SCRIPTS } from './scripts.js';

const site = (page: string, files: Record<string, string>) => ({ filename: join(folderWith(files), page) });
const mkdocs = (list: string) => site('docs/a.md', { 'mkdocs.yml': `markdown_extensions: [${list}]\n` });
const hugo = (files = {}) => site('content/a.md', { 'hugo.toml': '', ...files });
const eleventy = (name: string) =>
  site('a.md', { 'eleventy.config.js': '', 'package.json': `{ "dependencies": { "${name}": "1" } }` });
const mdbook = (config: string) => site('src/a.md', { 'book.toml': config, 'src/SUMMARY.md': '- [a](a.md)\n' });
const github = { target: 'github' };
const reports = (name: string, code: string, message: RegExp, more, suggestions = 0) => ({
  name,
  code,
  errors: [{ message, suggestions }],
  ...more,
});

const ALERT = '> [!NOTE]\n> a\n';
const FOOTNOTE = 'a[^1] b[^1]\n\n[^1]: c d\n';
const MATTER = '---\ntitle: a\n---\n';

new RuleTester().run('no-unsupported-syntax', rule, {
  valid: [
    leaves('what GitHub has', `${MATTER}${ALERT}\n${FOOTNOTE}\n- [ ] ~~a~~\n`, github),
    leaves('braces that are text', '## The `{#a}` form\n\n## Length ${#a}\n\nIt gives {:ok, a}\n\nf(a){b=c}\n', github),
    leaves('marks that are text', '!!! wow\n\n::: module\n\n```\n:::a\n:::\n```\n\n> [!a](b)\n', github),
    leaves('an unknown engine', '## a {#b}\n\n:::note\nc\n:::\n', site('a.md', { 'docfx.json': '{}' })),
    leaves('MkDocs with no site', FOOTNOTE, { target: 'mkdocs' }),
    leaves('a bundle of extensions', `## a {#b}\n\n${FOOTNOTE}`, mkdocs('extra')),
    leaves('a hook for alerts', ALERT, hugo({ 'layouts/_markup/render-blockquote.html': '' })),
    leaves('a theme that is not on disk', ALERT, hugo({ 'hugo.toml': 'theme = "a"' })),
    leaves('a plugin', FOOTNOTE, eleventy('markdown-it-footnote')),
    leaves('a preprocessor', MATTER, mdbook('[preprocessor.frontmatter]')),
    leaves('containers', ':::note\na\n:::\n', { target: 'docusaurus' }),
  ],
  invalid: [
    ...SCRIPTS.map(({ script, a }) =>
      suggests(script, `## ${a} {#b}\n`, { anchor: `## ${a}<a id="b"></a>\n`, remove: `## ${a}\n` }, github),
    ),
    reports('an ID on Astro', '## a {#b}\n', /Astro/, { target: 'astro' }, 2),
    suggests('attributes below a block', 'a\n{: .b}\n', { remove: 'a\n' }, { target: 'hugo' }),
    suggests('attributes of a link', '[a](b){target=_blank}\n', { remove: '[a](b)\n' }, { target: 'jekyll' }),
    reports('an admonition', '!!! note\n    a\n', /admonition/, github),
    reports('a container', '- :::note\n\n:::tip\na\n:::\n', /":::" block/, github),
    reports('the extension is named', FOOTNOTE, /"footnotes" to markdown_extensions/, mkdocs('admonition')),
    reports('one finding for a list of tasks', '- [ ] a\n- [x] b\n', /pymdownx.tasklist/, mkdocs('')),
    suggests('strikethrough', '~~a~~\n', { html: '<del>a</del>\n' }, mkdocs('')),
    reports('the plugin is named', FOOTNOTE, /markdown-it-footnote/, eleventy('@11ty/eleventy')),
    reports('footnotes on VitePress', FOOTNOTE, /VitePress/, { target: 'vitepress' }),
    reports(
      'a setting of Hugo',
      FOOTNOTE,
      /extensions.footnote/,
      hugo({ 'hugo.toml': 'markup.goldmark.extensions.footnote = false' }),
    ),
    suggests('no hook for alerts', ALERT, { bold: '> **Note:**\n> a\n' }, hugo()),
    suggests('front matter', `${MATTER}a\n`, { remove: '\na\n' }, mdbook('')),
    reports('an alert in an item', '- a\n\n  > [!TIP]\n  > b\n', /inside another element/, github, 1),
    reports('an alert in details', `<details>\n\n${ALERT}\n</details>\n`, /inside another element/, github, 1),
    reports('an unknown type', '> [!INFO]\n> a\n', /NOTE, TIP/, github, 1),
    suggests('words after the marker', '> [!TIP] a\r\n', { breakLine: '> [!TIP]\r\n> a\r\n' }, github),
  ],
});
