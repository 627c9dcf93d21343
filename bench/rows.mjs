import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { HUGO_FILES, LONG_PAGES, longPage, siteFiles, SMALL_PAGE, writeFiles } from './generate.mjs';
import { BenchError } from './measure.mjs';
import { bareNode, editorSession, markdownlint, mdproof, rumdl } from './tools.mjs';

/** Without these, every tool runs with its defaults on the same pages. */
const LEFT_OUT =
  /^(\.git|\.gitignore|\.ignore|node_modules|\.markdownlint.*|\.?rumdl.*|\.mdproofcache|mdproof\.config\..*)$/;

export function copySite(from, to) {
  cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter: (path) => !LEFT_OUT.test(basename(path)) });
}

export function pagesIn(folder) {
  return readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.md'));
}

const siteAt = (cwd) => ({ cwd, pages: pagesIn(cwd).length });

function siteWith(folder, files) {
  writeFiles(folder, files);
  return siteAt(folder);
}

const time = (a, b, goal) => ({ label: `time, ${a.name} / ${b.name}`, ratio: a.seconds / b.seconds, ...goal });
const memory = (a, b, goal) => ({ label: `memory, ${a.name} / ${b.name}`, ratio: a.megabytes / b.megabytes, ...goal });

/**
 * Each row takes the site's folder and an empty one, and gives its comparisons: jobs to run in turns, and a function
 * from their figures to ratios with a goal.
 */
export const ROWS = {
  site(folder) {
    const site = siteAt(folder);
    return {
      title: 'The site, with the defaults of each tool',
      jobs: [mdproof(site), rumdl(site, 'native'), rumdl(site, 'npm command'), markdownlint(site)],
      ratios: (ours, native, launched, cli2) => [
        time(ours, native, { atMost: 1.5 }),
        time(ours, launched, { atMost: 1.5 }),
        time(cli2, ours, { atLeast: 10 }),
        memory(ours, cli2, { atMost: 1 }),
      ],
    };
  },

  start(_, scratch) {
    const site = siteWith(scratch, { 'README.md': SMALL_PAGE });
    return {
      title: 'One small file',
      jobs: [mdproof(site, ['README.md']), bareNode(site)],
      ratios: (ours, node) => [time(ours, node, { atMost: 4 })],
    };
  },

  cache(folder, scratch) {
    copySite(folder, scratch);
    const site = siteAt(scratch);
    const before = () => rmSync(join(scratch, '.mdproofcache'), { recursive: true, force: true });
    return {
      title: 'With --cache',
      jobs: [{ ...mdproof(site, ['--cache'], 'first run'), before }, mdproof(site, ['--cache'], 'second run')],
      ratios: (first, second) => [time(second, first, { atMost: 0.5 })],
    };
  },

  files(folder, scratch) {
    for (let copy = 0; copy < 10; copy++) copySite(folder, join(scratch, `copy-${copy}`));
    return {
      title: 'Ten copies of the site',
      jobs: [siteAt(folder), siteAt(scratch)].map((site) => mdproof(site, [], `${site.pages} pages`)),
      ratios: (one, ten) => [time(ten, one, { atMost: 11 }), memory(ten, one, { atMost: 2 })],
    };
  },

  size(_, scratch) {
    return Object.entries(LONG_PAGES).map(([unit, make]) => ({
      title: `One file with many ${unit}`,
      jobs: [1000, 10_000].map((count) => {
        const site = siteWith(join(scratch, `${count} ${unit}`), { ...HUGO_FILES, 'content/page.md': make(count) });
        return mdproof(site, [], count.toLocaleString('en'));
      }),
      ratios: (short, long) => [time(long, short, { atMost: 11 })],
    }));
  },

  editor(_, scratch) {
    const page = 'content/part-0/long.md';
    const site = siteWith(scratch, { ...siteFiles(1999), [page]: longPage(), '.git/HEAD': '' });
    return {
      title: `Typing into a page of 100 KB, on a site of ${site.pages} pages: one edit, and the server's memory`,
      session: editorSession(site, page, 2000),
      jobs: [bareNode(site)],
      ratios: (early, late, node) => [time(late, node, { atMost: 1 }), memory(late, early, { atMost: 1.2 })],
    };
  },

  preset(folder, scratch) {
    const pages = pagesIn(folder).map((path) => [path, readFileSync(join(folder, path))]);
    const plain = pages.filter(([, content]) => !content.includes('{{') && !content.includes('{%'));
    if (plain.length === 0) throw new BenchError('The row `preset` needs pages without template tags.');
    const site = siteWith(scratch, Object.fromEntries(plain));
    return {
      title: `The markdownlint preset, on the ${site.pages} pages without template tags`,
      jobs: [mdproof(site, ['--preset', 'markdownlint', '--target', 'github']), markdownlint(site)],
      ratios: (ours, cli2) => [time(cli2, ours, { atLeast: 3 })],
    };
  },
};
