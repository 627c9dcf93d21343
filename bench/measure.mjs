import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A fault of the set-up or of a tool, which needs no stack trace. */
export class BenchError extends Error {}

// Extra certificates slow every start of Node, and the other variables change what the tools do.
const UNSET = ['NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS', 'FORCE_COLOR', 'TIMING'];
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNSET.includes(name)));

export function findGnuTime() {
  const found = ['time', 'gtime'].find((name) => spawnSync(name, ['-f', '%M', 'true']).status === 0);
  if (!found) throw new BenchError('Peak memory needs GNU time: the package `time` on Debian, `gnu-time` on Homebrew.');
  return found;
}

/**
 * Runs the jobs in turns, so that a busy spell of the machine hits them all, and gives each its median seconds and
 * peak megabytes. A job is `{ name, command, cwd, check?, before? }`.
 */
export function measure(jobs, { runs, time, scratch, isWarm }) {
  if (!isWarm) for (const job of jobs) warmUp(job);
  const rounds = Array.from({ length: runs }, () => jobs.map((job) => runOnce(job, time, join(scratch, 'memory'))));
  return jobs.map(({ name }, at) => ({
    name,
    seconds: median(rounds.map((round) => round[at].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[at].megabytes)),
  }));
}

/** Runs a job that measures by itself, and prints its figures as JSON. */
export function figuresOf({ name, command: [program, ...args], cwd }) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new BenchError(`${name} failed:\n${stderr.slice(0, 1000)}`);
  return JSON.parse(stdout);
}

/** A tool that crashes or skips files is fast too, so this untimed run reads what it prints. */
function warmUp(job) {
  job.before?.();
  outputOf(job, job.check?.args ?? [], job.check?.findFault);
}

/** What a job prints when it is given more arguments. */
export function outputOf({ name, command, cwd }, moreArgs, findFault) {
  const [program, ...args] = [...command, ...moreArgs];
  const result = spawnSync(program, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const fault = result.error?.message ?? exitFault(result) ?? findFault?.(result.stdout);
  if (fault) throw new BenchError(`${name}: ${fault}\n${(result.stderr ?? '').slice(0, 1000)}`);
  return result.stdout;
}

function exitFault({ status, signal }) {
  return status === 0 || status === 1 ? undefined : `it ended with ${signal ?? `exit code ${status}`}`;
}

function runOnce({ name, command, cwd, before }, time, memoryFile) {
  before?.();
  const start = performance.now();
  const result = spawnSync(time, ['--quiet', '-f', '%M', '-o', memoryFile, ...command], { cwd, env, stdio: 'ignore' });
  const seconds = (performance.now() - start) / 1000;
  if (exitFault(result)) throw new BenchError(`${name}: ${exitFault(result)}`);
  return { seconds, megabytes: Number(readFileSync(memoryFile, 'utf8')) / 1024 };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
