import { it } from 'vitest';
import { expectSameVerdicts, FRAGMENTS, HEADINGS, words } from './support/built-site.js';
import { buildWith } from './support/site-builds.js';

const page = (fields: string) => `---\n${fields}\n---\n\n## Usage\n`;
const USAGE = '# Title\n\n## Usage\n';
const GERMAN = 'i18n/de/docusaurus-plugin-content-docs/current';
const SITE = {
  'package.json': '{}',
  'docusaurus.config.ts': `import type { Config } from '@docusaurus/types';
    const baseUrl: string = '/kit/';
    export default {
      title: 'Kit', url: 'https://example.org', baseUrl, onBrokenLinks: 'ignore', onBrokenAnchors: 'ignore',
      markdown: { hooks: { onBrokenMarkdownLinks: 'ignore' } },
      i18n: { defaultLocale: 'en', locales: ['en', 'de'] },
      themes: ['classic'],
      plugins: [['content-docs', { path: 'manual' }], 'content-blog', 'content-pages'],
    } satisfies Config;`,
  'versions.json': '["1.0"]',
  'versioned_docs/version-1.0/old.md': USAGE,
  'versioned_sidebars/version-1.0-sidebars.json': '{}',
  'manual/01-guide/here.md': '# Here\n',
  'manual/01-guide/ids.md': `${HEADINGS.replace('## Own {#chosen}', '## Own {#chosen}\n\n## Run build:prod now\n\n## Run `a:b`\n\n## Noted {/* #remark */}\n\n## Kept \\{#escaped}')}`,
  'manual/01-guide/02-a.md': USAGE,
  'manual/01-guide/1.2-notes.md': USAGE,
  'manual/01-guide/README.md': USAGE,
  'manual/01-guide/named.mdx': page('id: other'),
  'manual/01-guide/moved.md': page('slug: /elsewhere'),
  'manual/01-guide/near.md': page('slug: close'),
  'manual/01-guide/draft.md': page('draft: true'),
  'manual/01-guide/whole.mdx': "import Part from './_part.mdx';\n\n<Part />\n",
  'manual/01-guide/_part.mdx': '## First\n',
  'manual/01-guide/sheet.pdf': 'text',
  'manual/deep/deep.md': USAGE,
  'manual/parts/_category_.json': '{ "link": { "type": "generated-index", "slug": "/all-parts" } }',
  'manual/parts/one.md': USAGE,
  [`${GERMAN}/01-guide/02-a.md`]: '## Gebrauch\n',
  'blog/2024-03-05-launch.md': USAGE,
  'blog/hello/index.md': page('slug: hi\ndate: 2024-01-01'),
  'src/pages/index.js': 'export default () => null;',
  'src/pages/about.md': USAGE,
  'static/files/plan.pdf': 'text',
};

// Each language is a build of its own.
it('follows links, and knows heading IDs', { timeout: 900_000 }, () =>
  expectSameVerdicts({
    build: buildWith('docusaurus', 'build', '--no-minify'),
    files: SITE,
    basePath: '/kit',
    page: 'manual/01-guide/here.md',
    url: '/docs/next/guide/here',
    addresses: words(`
      02-a.md ./02-a.md#usage 02-a.md#use 02-a.md#title a.md a 02-a ./a#usage 01-guide/02-a.md ./01-guide/02-a.md /01-guide/02-a.md
      manual/01-guide/02-a.md @site/manual/01-guide/02-a.md @site/manual/b.md 1.2-notes ./ README named.mdx named.md named other
      moved ../elsewhere near close draft.md draft whole#first whole#second _part.mdx sheet.pdf sheets.pdf ../deep/ ../deep/deep
      ../all-parts /docs/next/guide/a /kit/docs/next/guide/a /docs/guide/a /docs/old /docs/old#use /docs/1.0/old /blog
      /blog/2024/03/05/launch /blog/launch /blog/hi /blog/hello /blog/archive ../../blog/2024-03-05-launch.md /about /abut /
      /files/plan.pdf /files/plans.pdf @site/static/files/plan.pdf`),
    others: [
      {
        page: `${GERMAN}/01-guide/here.md`,
        url: '/de/docs/next/guide/here',
        addresses: words(`
          ./02-a.md#gebrauch a#gebrauch a#usage /docs/next/guide/a#gebrauch /docs/next/guide/a#usage other#usage ./named.mdx
          01-guide/named.mdx /about /abut /files/plan.pdf`),
      },
      {
        page: 'manual/01-guide/ids.md',
        url: '/docs/next/guide/ids',
        addresses: [...FRAGMENTS, ...words('#run-build-now #run-buildprod-now #run-ab #remark #noted #escaped #kept')],
      },
      { page: 'manual/01-guide/README.md', url: '/docs/next/guide/', addresses: words('a ./a guide/a ../a') },
    ],
  }),
);
