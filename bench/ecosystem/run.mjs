import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { commandOf } from './builds.mjs';
import { describe, differencesBetween, findingsOf } from './differences.mjs';

const USAGE = `Runs two builds over a folder of repositories, and prints the findings and fixes that differ, by rule.
No file is written, and no repository's config is read or run.

Usage: npm run ecosystem -- FOLDER [options]

  --base BUILD   A commit, or a folder with dist/cli.js (default: HEAD)
  --head BUILD   The same for the other side (default: the working tree, built anew)
  --preset NAME  As for mdproof (repeatable)
  --rule ID      Print this rule alone (repeatable)
  --limit N      Print at most N differences of each kind for a rule

Exits with 1 when anything differs.`;

function readArguments() {
  const [one, many] = [{ type: 'string' }, { type: 'string', multiple: true }];
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { base: { ...one, default: 'HEAD' }, head: one, preset: many, rule: many, limit: one },
  });
  const limit = Number(values.limit ?? Infinity);
  if (positionals.length !== 1 || !(limit >= 0)) throw new Error(USAGE);
  if (!existsSync(positionals[0])) throw new Error(`${positionals[0]} does not exist.`);
  return { ...values, folder: realpathSync(positionals[0]), limit };
}

function repositoriesIn(folder) {
  if (existsSync(join(folder, '.git'))) return [folder];
  const folders = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const repositories = folders.map((name) => join(folder, name)).filter((path) => existsSync(`${path}/`));
  if (repositories.length === 0) throw new Error(`${folder} holds no repositories.`);
  return repositories;
}

function lint(command, cwd, presets) {
  const args = ['--no-config', '--no-error-on-unmatched-pattern', '--format', 'json'];
  return new Promise((resolve, reject) => {
    const all = [command, ...args, ...presets.flatMap((name) => ['--preset', name])];
    execFile(process.execPath, all, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error || (error.code === 1 && stdout)) resolve(JSON.parse(stdout));
      else reject(new Error(`${command} failed in ${cwd}: ${stderr.trim()}`));
    });
  });
}

const readPage = (path) => readFileSync(path, 'utf8').replace(/^\uFEFF/, '');

async function compare({ folder, base, head, preset = [], rule, limit }, scratch) {
  const repositories = repositoriesIn(folder);
  const commands = [base, head].map((source) => commandOf(source, scratch));
  const differences = [];
  const counts = [0, 0];
  for (const repository of repositories) {
    const reports = await Promise.all(commands.map((command) => lint(command, repository, preset)));
    const [before, after] = reports
      .map((results) => findingsOf(results, (path) => relative(folder, path), readPage))
      .map((findings) => findings.filter((finding) => rule?.includes(finding.rule) ?? true));
    counts[0] += before.length;
    counts[1] += after.length;
    differences.push(differencesBetween(before, after));
  }
  const all = differences.flat();
  for (const line of describe(all, limit)) console.log(line);
  console.log(
    `Repositories: ${repositories.length}. Findings: ${counts.join(' before, ')} after. Differences: ${all.length}.`,
  );
  return all.length === 0 ? 0 : 1;
}

const scratch = mkdtempSync(join(tmpdir(), 'mdproof-ecosystem-'));
try {
  process.exitCode = await compare(readArguments(), scratch);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
