// Times mdproof beside rumdl and markdownlint-cli2, as whole processes.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { siteFiles, writeFiles } from './generate.mjs';
import { BenchError, figuresOf, findGnuTime, measure } from './measure.mjs';
import { repositoriesIn, singlePages, syntaxRules, wholeRepositories } from './repositories.mjs';
import { copySite, pagesIn, ROWS } from './rows.mjs';
import { checkInstalled } from './tools.mjs';

const REPOSITORY_ROWS = { whole: wholeRepositories, page: singlePages, syntax: syntaxRules };
const DEFAULT_WITH_REPOSITORIES = 'whole,page,files,size';

const USAGE = `Usage: npm run bench -- [FOLDER] [--repositories FOLDER] [--runs N] [--rows NAME,...] [--pages N]

  FOLDER    The site to lint. The tools run on a copy. Without it, a Hugo site is generated.
  --repositories
            A folder of git repositories, for the rows ${Object.keys(REPOSITORY_ROWS).join(', ')}. Nothing is written there.
  --runs    Timed runs of each command, after one to warm up. Default 5.
  --rows    Some of: ${Object.keys(ROWS).join(', ')}. Default all, or with --repositories ${DEFAULT_WITH_REPOSITORIES}.
  --pages   The size of the generated site. Default 725.`;

function readArguments() {
  const text = (value) => ({ type: 'string', default: value });
  const options = { runs: text('5'), pages: text('725'), rows: text(), repositories: text() };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [runs, pages] = [Number(values.runs), Number(values.pages)];
  const rows = (values.rows ?? (values.repositories ? DEFAULT_WITH_REPOSITORIES : Object.keys(ROWS).join())).split(',');
  const isRow = (row) => Object.hasOwn(ROWS, row) || (values.repositories && Object.hasOwn(REPOSITORY_ROWS, row));
  const areCounts = [runs, pages].every((count) => Number.isInteger(count) && count > 0);
  if (!areCounts || positionals.length > 1 || !rows.every(isRow)) throw new BenchError(USAGE);
  return { folder: toFolder(positionals[0]), repositories: toFolder(values.repositories), runs, pages, rows };
}

function toFolder(argument) {
  // npm runs a script in the package's folder, and INIT_CWD is where the user is.
  const folder = argument && resolve(process.env.INIT_CWD ?? '.', argument);
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new BenchError(`${folder} is not a folder.`);
  }
  return folder;
}

function print(title, figures, ratios) {
  console.log(`\n${title}`);
  for (const { name, seconds, megabytes } of figures) {
    console.log(`  ${name.padEnd(42)}${seconds.toFixed(3).padStart(8)} s${megabytes.toFixed(0).padStart(7)} MB`);
  }
  for (const { label, ratio, atMost, atLeast } of ratios) {
    const [goal, met] = atMost ? [`at most ${atMost}`, ratio <= atMost] : [`at least ${atLeast}`, ratio >= atLeast];
    const verdict = (atMost ?? atLeast) ? `   ${goal}: ${met ? 'met' : 'MISSED'}` : '';
    console.log(`  ${label.padEnd(42)}${ratio.toFixed(2).padStart(8)} x${verdict}`);
  }
}

function bench(scratch) {
  const { folder, repositories, runs, pages, rows } = readArguments();
  checkInstalled();
  const time = findGnuTime();
  const site = join(scratch, 'source');
  if (folder) copySite(folder, site);
  else writeFiles(site, siteFiles(pages));

  const sizes = pagesIn(site).map((path) => statSync(join(site, path)).size);
  if (sizes.length === 0) throw new BenchError(`${folder} holds no .md file.`);
  const megabytes = (sizes.reduce((sum, size) => sum + size) / 1e6).toFixed(1);
  console.log(`${folder ?? 'A generated site'}: ${sizes.length} pages, ${megabytes} MB`);
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  console.log(`Median time and peak memory of ${runs} runs in turns. The tools run different rules.`);

  const compare = ({ title, jobs, ratios, isWarm, session }) => {
    const figures = [...(session ? figuresOf(session) : []), ...measure(jobs, { runs, time, scratch, isWarm })];
    const found = ratios(...figures);
    print(title, figures, found);
    return found;
  };
  const listed = repositories && repositoriesIn(repositories);
  for (const row of rows) {
    if (Object.hasOwn(REPOSITORY_ROWS, row)) REPOSITORY_ROWS[row](listed, compare);
    else [ROWS[row](site, join(scratch, row))].flat().forEach(compare);
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'mdproof-bench-'));
try {
  bench(scratch);
} catch (error) {
  const isUsage = error.code?.startsWith('ERR_PARSE_ARGS');
  if (!isUsage && !(error instanceof BenchError)) throw error;
  console.error(isUsage ? USAGE : error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
