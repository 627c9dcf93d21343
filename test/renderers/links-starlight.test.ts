import { it } from 'vitest';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { buildWithAstro } from './support/site-builds.js';

const page = (body = '## Usage\n', fields = '') => `---\ntitle: Title\n${fields}\n---\n\n${body}`;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const SITE = {
  'package.json': '{ "type": "module" }',
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
    const locales = { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch' } };
    export default {
      base: '/kit', cacheDir: '.cache', vite: { cacheDir: '.cache/vite' }, redirects: { '/old': '/kit/guide/a/' },
      integrations: [starlight({ title: 'Kit', locales, pagefind: false, expressiveCode: false })],
    };`,
  'src/content.config.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    import { defineCollection } from 'astro:content';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'src/pages/about.astro': '<p>About</p>',
  'src/content/docs/index.md': page(),
  'src/content/docs/guide/here.md': page(''),
  'src/content/docs/guide/ids.md': page(`${HEADINGS}\n## Ready ?\n`),
  'src/content/docs/guide/a.md': page(),
  'src/content/docs/guide/My Page.v2.md': page(),
  'src/content/docs/guide/README.md': page(),
  'src/content/docs/guide/moved.md': page('', 'slug: elsewhere/new'),
  'src/content/docs/guide/draft.md': page('', 'draft: true'),
  'src/content/docs/guide/whole.mdx': page("import Part from './_part.mdx';\n\n<Part />\n"),
  'src/content/docs/guide/_part.mdx': '## First\n',
  'src/content/docs/guide/shot.svg': SVG,
  'src/content/docs/_hidden/b.md': page(),
  'src/content/docs/de/guide/a.md': page('## Gebrauch\n'),
  'public/logo.svg': SVG,
};
const BY_OTHER_VERSIONS = ['#a----b', '#ready-'];

it('follows links, and knows heading IDs', () =>
  expectSameVerdicts({
    build: buildWithAstro,
    files: SITE,
    basePath: '/kit',
    page: 'src/content/docs/guide/here.md',
    url: '/guide/here/',
    addresses: words(`
      ../a/ ../a ../a/#usage ../a/#use ../a/#_top a/ ./a.md ../a.md /kit/guide/a/ /guide/a/ /kit/guide/c/ /kit/ ../my-pagev2/
      ../My%20Page.v2/ ../readme/ ../moved/ /kit/elsewhere/new/ ../draft/ ../whole/#first ../whole/#second ../_part/
      /kit/_hidden/b/ /kit/about/ /kit/abut/ /kit/old/ /kit/logo.svg /logo.svg ./shot.svg /kit/de/guide/a/#gebrauch
      /kit/de/guide/a/#usage /kit/de/guide/readme/#usage /kit/de/guide/c/`),
    others: [
      {
        page: 'src/content/docs/guide/ids.md',
        url: '/guide/ids/',
        addresses: [
          ...FRAGMENTS.filter((id) => !BY_OTHER_VERSIONS.includes(id)),
          ...words('#a--b #own-chosen #ready #user-content-fn-n'),
        ],
        spared: BY_OTHER_VERSIONS,
      },
    ],
  }));
