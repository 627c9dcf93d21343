import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from '../support/folder.js';

const SITE = {
  '.git/HEAD': '',
  'hugo.toml': 'title = "Site"\n',
  'content/docs/_index.md': '',
  'content/docs/page.md': '',
  'content/docs/deep/other.md': '',
  'content/blog/2020/post.md': '---\naliases: [/old/]\n---\n',
};

async function follow(path: string) {
  const root = folderWith(SITE);
  const sites = new SiteFinder();
  const { site } = await sites.environmentOf(join(root, 'content/docs/page.md'), {});
  const destination = site.links.resolveLink({ path, form: 'markdown', target: 'hugo' });
  const asked = Object.keys(sites.disk.readings()).map((key) => relative(root, key.slice(key.indexOf(' ') + 1)));
  return { status: destination?.status, readsBlog: asked.includes(join('content/blog/2020')) };
}

it('lists only the folders of a Hugo site that a link leads through', async () => {
  expect(await follow('/docs/deep/other/')).toEqual({ status: 'found', readsBlog: false });
});

it('reads the whole site for a URL that no path explains', async () => {
  expect(await follow('/old/')).toEqual({ status: 'found', readsBlog: true });
});
