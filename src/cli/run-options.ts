import { ConfigError, Place } from '../config/error.js';
import { toSeverity } from '../config/shape.js';
import type { SeverityLevel } from '../config/types.js';
import type { FixMode, RunOptions, Shard } from '../run/options.js';
import type { Arguments } from './arguments.js';

export function toRunOptions(args: Arguments): RunOptions {
  return {
    cwd: process.cwd(),
    config: args.has('no-config') ? false : args.last('config'),
    isUntrusted: args.has('untrusted'),
    presets: args.all('preset').flatMap(splitList),
    targets: args.all('target').flatMap(splitList),
    rules: args.all('rule').flatMap(splitList).map(toRuleEntry),
    ignorePatterns: args.all('ignore-pattern'),
    errorOnUnmatchedPattern: !args.has('no-error-on-unmatched-pattern'),
    fix: fixModeOf(args),
    fixErrorsOnly: args.has('quiet'),
    // pre-commit sets the variable, also for a hook that a repository defines itself.
    isHook: args.has('hook') || process.env.PRE_COMMIT === '1',
    baseline: baselineModeOf(args),
    cache: args.has('cache'),
    concurrency: toConcurrency(args.last('concurrency')),
    shard: toShard(args.last('shard')),
    timing: !['', '0', 'false'].includes(process.env.TIMING ?? ''),
  };
}

/** Infinity when there is no limit, which ESLint writes as -1. */
export function maxWarningsOf(args: Arguments): number {
  const value = args.last('max-warnings') ?? '-1';
  if (value === '-1') return Infinity;
  if (!/^\d+$/.test(value)) throw new ConfigError(`--max-warnings takes a whole number, not "${value}".`);
  return Number(value);
}

const splitList = (value: string): string[] => value.split(',').map((item) => item.trim());

function fixModeOf(args: Arguments): FixMode | undefined {
  if (args.has('diff')) return 'diff';
  if (args.has('fix')) return args.has('stdin') ? 'compute' : 'write';
  return args.has('fix-dry-run') ? 'compute' : undefined;
}

function baselineModeOf(args: Arguments): RunOptions['baseline'] {
  if (args.has('update-baseline')) return 'update';
  if (args.has('prune-baseline')) return 'prune';
  return args.has('no-baseline') ? 'off' : 'apply';
}

/** ESLint's `NAME: SEVERITY` works too. */
function toRuleEntry(value: string): [string, SeverityLevel] {
  const [, name, severity] = /^([^=:\s]+)\s*[=:]\s*(.+)$/.exec(value) ?? [];
  if (name === undefined || severity === undefined) {
    throw new ConfigError(`--rule takes NAME=SEVERITY, such as no-broken-link=off, not "${value}".`);
  }
  return [name, toSeverity(/^[012]$/.test(severity) ? Number(severity) : severity, new Place('--rule', name))];
}

function toConcurrency(value = 'auto'): number | undefined {
  if (value === 'auto') return undefined;
  if (value === 'off') return 1;
  if (!/^[1-9]\d*$/.test(value)) throw new ConfigError(`--concurrency takes a number from 1, or auto, not "${value}".`);
  return Number(value);
}

function toShard(value: string | undefined): Shard | undefined {
  if (value === undefined) return undefined;
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new ConfigError(`--shard takes I/N, with I from 1 to N, such as 2/4, not "${value}".`);
}
