// The comparisons on a folder of real repositories. They are linted in place, without their configs, and not written to.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { BenchError, outputOf } from './measure.mjs';
import { bareNode, mdproof, rumdl } from './tools.mjs';

const SAMPLE_PAGES = 5;
const PLAIN = ['--no-config', '--no-baseline'];

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Each repository with the pages that mdproof reads there, as paths from its root. */
export function repositoriesIn(folder) {
  const roots = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => existsSync(join(path, '.git')));
  if (roots.length === 0) throw new BenchError(`${folder} holds no git repository.`);
  return roots.map((root) => {
    const cwd = realpathSync(root);
    const results = JSON.parse(outputOf(mdproof({ cwd }, PLAIN, basename(cwd)), ['--format', 'json']));
    if (results.length === 0) throw new BenchError(`${cwd} holds no Markdown.`);
    return { cwd, name: basename(cwd), files: results.map(({ filePath }) => relative(cwd, filePath)) };
  });
}

/** rumdl searches for itself where it finds the same pages. Elsewhere it is given their names. */
function rumdlOnSamePages({ cwd, files }) {
  const readsSame = (job) => {
    const read = new Set(outputOf(job, ['--verbose']).match(/(?<=^Processing file: ).*/gm));
    return read.size === files.length && files.every((file) => read.has(file));
  };
  const named = { ...rumdl({ cwd }, 'native', files), name: 'rumdl (native, given the pages)' };
  const job = [rumdl({ cwd }, 'native'), named].find(readsSame);
  if (!job) throw new BenchError(`rumdl does not read the same files as mdproof in ${cwd}.`);
  return job;
}

/** `compare` measures and prints one comparison, and gives its ratios. */
export function wholeRepositories(repositories, compare) {
  const ratios = repositories.map((repository) =>
    compare({
      title: `${repository.name}: ${repository.files.length} pages`,
      // Listing the pages has warmed up both tools.
      isWarm: true,
      jobs: [
        mdproof(repository, PLAIN, 'recommended'),
        mdproof(repository, [...PLAIN, '--preset', 'markdownlint'], 'markdownlint preset'),
        rumdlOnSamePages(repository),
      ],
      ratios: (recommended, preset, peer) =>
        [recommended, preset].map(({ name, seconds }) => ({
          label: `time, ${name} / rumdl`,
          ratio: seconds / peer.seconds,
        })),
    }),
  );
  compare({
    title: `Geometric mean of ${repositories.length} repositories`,
    jobs: [],
    ratios: () =>
      [1.5, 2.5].map((atMost, at) => ({
        label: ratios[0][at].label,
        ratio: geometricMean(ratios.map((each) => each[at].ratio)),
        atMost,
      })),
  });
}

/** What the rules for plain Markdown add to a run. */
export function syntaxRules(repositories, compare) {
  const off = readdirSync(new URL('../rules/syntax', import.meta.url))
    .filter((name) => name.endsWith('.ts') && name !== 'index.ts')
    .flatMap((name) => ['--rule', `${basename(name, '.ts')}=off`]);
  const label = 'time, with / without the syntax rules';
  const ratios = repositories.flatMap((repository) =>
    compare({
      title: `${repository.name}: ${repository.files.length} pages`,
      isWarm: true,
      jobs: [mdproof(repository, PLAIN, 'recommended'), mdproof(repository, [...PLAIN, ...off], 'without them')],
      ratios: (all, without) => [{ label, ratio: all.seconds / without.seconds }],
    }),
  );
  compare({
    title: `Geometric mean of ${repositories.length} repositories`,
    jobs: [],
    ratios: () => [{ label, ratio: geometricMean(ratios.map(({ ratio }) => ratio)), atMost: 1.2 }],
  });
}

/** What a hook does. The pages are spread evenly from short to long, since no one page is typical. */
export function singlePages(repositories, compare) {
  const sized = repositories.map((repository) => {
    const pages = repository.files.map((file) => ({ file, size: statSync(join(repository.cwd, file)).size }));
    return { ...repository, pages, size: pages.reduce((sum, { size }) => sum + size, 0) };
  });
  const bySize = (a, b) => a.size - b.size;
  const largest = sized.sort(bySize).at(-1);
  const pages = largest.pages.sort(bySize);
  const sample = Array.from(
    { length: SAMPLE_PAGES },
    (_, at) => pages[Math.floor(((at + 0.5) * pages.length) / SAMPLE_PAGES)],
  );
  compare({
    title: [`One page of ${largest.name}`, ...sample.map(({ file }, at) => `  page ${at + 1} is ${file}`)].join('\n'),
    isWarm: true,
    jobs: [
      bareNode(largest),
      ...sample.map(({ file, size }, at) => mdproof(largest, [...PLAIN, file], `page ${at + 1}, ${size} bytes`)),
    ],
    ratios: (node, ...ours) => [
      {
        label: 'time, geometric mean / node',
        ratio: geometricMean(ours.map(({ seconds }) => seconds / node.seconds)),
        atMost: 5,
      },
    ],
  });
}
