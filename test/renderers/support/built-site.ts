import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith } from '../../support/folder.js';
import { byAddress, linkMessages, pageOfLinks } from '../../support/site-links.js';

const isFile = (path: string) => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

const fileAt = (path: string) => [path, join(path, 'index.html'), `${path}.html`].find(isFile);

/** Follows an address through the built files, as a browser and a static host would. */
function works(output: string, from: string, address: string, basePath: string) {
  const { pathname, hash } = new URL(address, `https://example.org${basePath}${from}`);
  if (!pathname.startsWith(`${basePath}/`)) return false;
  const file = fileAt(join(output, decodeURIComponent(pathname.slice(basePath.length))));
  if (file === undefined || hash === '') return file !== undefined;
  const ids = [...readFileSync(file, 'utf8').matchAll(/ (?:id|name)="([^"]*)"/g)].map(([, id]) => id);
  return ids.includes(decodeURIComponent(hash.slice(1)));
}

/**
 * Builds a site in which one page, published at `url`, has a link for each address. The rules must report exactly
 * the links that are dead in the output, but for the `spared` ones, which another version or host makes work.
 * `others` are more such pages, for an engine that is too slow to build each alone.
 */
export async function expectSameVerdicts({ build, files, basePath = '', others = [], ...first }) {
  const cases = [first, ...others].map(({ page, url, addresses, spared = [] }) => {
    const all = [...addresses, ...spared];
    return { page, url, all, spared, text: pageOfLinks(files[page] ?? '', all) };
  });
  const root = folderWith({ ...files, ...Object.fromEntries(cases.map(({ page, text }) => [page, text])) });
  const messages = await Promise.all(cases.map(({ page }) => linkMessages(root, page)));

  const output = build(root);
  cases.forEach(({ page, url, all, spared, text }, at) => {
    const reported = Object.keys(byAddress(messages[at], text));
    const html = readFileSync(fileAt(join(output, url)), 'utf8');
    const links = [...html.matchAll(/<a (?:[^<>]*? )?href="([^"]*)"[^<>]*>case \d+</g)].map(([, href]) => href);
    expect(links).toHaveLength(all.length);
    const dead = all.filter((_, index) => !works(output, url, links[index], basePath));

    expect.soft([...reported, ...spared], page).toEqual(dead);
    expect(reported.length).toBeGreaterThan(0);
    expect(dead.length).toBeLessThan(all.length);
  });
}

/** Splits a list of addresses that have no spaces. */
export const words = (text: string) => text.trim().split(/\s+/);

/** Headings on which the engines disagree. */
export const HEADINGS = [
  'Plain words',
  'Plain words',
  'Héllo, Wörld_x & 日本!',
  '1.2 Go',
  'The `--force` flag',
  'a -- b',
  '_Stressed_ and **strong**',
  'A [link](https://example.org/x) here',
  'snake_case_name',
  'Q&amp;A',
  "What's new?",
  'C++ / C#',
  '🚀 Launch',
  'Two  spaces',
  'Own {#chosen}',
  'With <code>tag</code>',
  'Closed ##',
]
  .map((title) => `## ${title}\n\n`)
  .join('')
  .concat('Underlined\n----------\n\n> ## Quoted\n\n```\n## Fenced\n```\n\n<!--\n\n## Hidden\n\n-->\n\n')
  .concat('<a name="named"></a>\n\nNote[^n].\n\n[^n]: Text.\n');

export const FRAGMENTS = words(`
  #plain-words #plain-words-1 #plain-words_1 #plain-words-2 #Plain-words #héllo-wörld_x--日本 #hello-world_x #12-go #go
  #the---force-flag #the-force-flag #a----b #a-b #stressed-and-strong #a-link-here #snake_case_name #snakecasename
  #qa #whats-new #what-s-new #c--c #c-c #-launch #launch #two--spaces #two-spaces #chosen #own #with-tag #closed
  #underlined #quoted #fenced #hidden #named #fn:1 #fn:n`);
