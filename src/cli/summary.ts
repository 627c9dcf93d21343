import { findMarkdownlintFile } from '../config/markdownlint/detect.js';
import { groupBy } from '../document/memo.js';
import { countPagesBelow } from '../files/count.js';
import { byPath, shownPath } from '../files/paths.js';
import { count, listOf } from '../report/words.js';
import type { Run } from '../run/index.js';
import type { RunOptions } from '../run/options.js';
import type { Coverage, Outcome } from '../run/outcome.js';
import { IGNORE_REASONS } from '../run/select.js';

/** A number of pages, and what they have in common. */
interface Share {
  readonly count: number;
  readonly what: string;
  readonly isExact?: boolean;
}

/** What a run did, a sentence or two for each item. */
export function summaryOf(run: Run, options: RunOptions, printsFixedText: boolean): string[] {
  return [
    unknownEngineHint(run, options),
    markdownlintHint(run, options),
    checked(run, options),
    leftOut(run),
    fixed(run, options, printsFixedText),
    ...baselines(run, options),
  ].filter((sentence) => sentence !== undefined);
}

const sum = <Item>(items: readonly Item[], amountOf: (item: Item) => number): number =>
  items.reduce((total, item) => total + amountOf(item), 0);

/** "3 pages for Hugo", or "5 pages: 3 for Hugo and 2 for GitHub". */
function inShares(shares: readonly Share[]): string {
  const amount = ({ count, isExact }: Share): string => `${isExact === false ? 'at least ' : ''}${count}`;
  const prefix = shares.some(({ isExact }) => isExact === false) ? 'at least ' : '';
  const total =
    prefix +
    count(
      sum(shares, (share) => share.count),
      'page',
    );
  const sorted = shares.toSorted((a, b) => b.count - a.count || byPath(a.what, b.what));
  if (sorted.length > 1) return `${total}: ${listOf(sorted.map((share) => `${amount(share)} ${share.what}`))}`;
  return [total, ...sorted.map(({ what }) => what)].join(' ');
}

function checked({ outcomes }: Run, { shard }: RunOptions): string {
  const purposeOf = ({ publisher: { kind }, engines, isTestData }: Coverage): string =>
    kind === 'none'
      ? `${isTestData ? 'of test data' : 'that no site builds'}, for style alone`
      : `for ${kind === 'unknown' ? 'an unknown engine' : engines}`;
  const covered = outcomes.flatMap(({ coverage }) => (coverage?.isChecked ? coverage : []));
  const shares = Array.from(groupBy(covered, purposeOf), ([what, { length }]) => ({ count: length, what }));
  return `Checked ${inShares(shares)}${shard ? `, in shard ${shard.index}/${shard.count}` : ''}.`;
}

function leftOut({ outcomes, skipped }: Run): string | undefined {
  const met = [...skipped].filter(([, { reason, isFolder }]) => reason !== 'default' || !isFolder);
  const ignored = Array.from(
    groupBy(met, ([, { reason }]) => IGNORE_REASONS[reason]),
    ([reason, paths]) => {
      const folders = paths.flatMap(([path, { isFolder }]) => (isFolder ? path : []));
      const below = countPagesBelow(folders);
      return { ...below, count: below.count + paths.length - folders.length, what: `ignored by ${reason}` };
    },
  );
  const pagesThat = (test: (outcome: Outcome) => boolean, what: string): Share => ({
    count: outcomes.filter(test).length,
    what,
  });
  const shares = [
    ...ignored,
    pagesThat(({ coverage }) => coverage?.isChecked === false && coverage.isTestData, 'as test data'),
    pagesThat(({ coverage }) => coverage?.isChecked === false && !coverage.isTestData, 'that no site builds'),
    pagesThat(({ coverage, result }) => !coverage && result.fatalErrorCount > 0, 'that could not be linted'),
  ].filter((share) => share.count > 0);
  return shares.length > 0 ? `Left out ${inShares(shares)}.` : undefined;
}

function fixed({ outcomes }: Run, { fix }: RunOptions, isPrinted: boolean): string | undefined {
  if (!fix) return undefined;
  const changes = outcomes.flatMap(({ change }) => change ?? []);
  const verb = fix === 'write' || isPrinted ? 'Fixed' : 'Would fix';
  const problems = count(
    sum(changes, ({ fixedCount }) => fixedCount),
    'problem',
  );
  return `${verb} ${changes.length > 0 ? `${problems} in ${count(changes.length, 'file')}` : 'nothing'}.`;
}

function baselines({ outcomes, baselines: saved }: Run, { cwd, baseline: mode, fix }: RunOptions): string[] {
  const added = sum(outcomes, ({ comparison }) => comparison?.added ?? 0);
  const gone = sum(outcomes, ({ comparison }) => comparison?.gone ?? 0) + sum(saved, ({ orphanCount }) => orphanCount);
  if (saved.length > 0) {
    const names = listOf(
      saved.map(({ path }) => shownPath(cwd, path)),
      2,
    );
    const total = count(
      sum(saved, ({ entryCount }) => entryCount),
      'problem',
    );
    const changes = `${mode === 'update' ? `${added} added, ` : ''}${gone} dropped`;
    return [`${names} now ${saved.length > 1 ? 'hold' : 'holds'} ${total}: ${changes}.`];
  }
  if (mode === 'prune') return ['There is no baseline to prune.'];
  const old = outcomes
    .flatMap(({ result }) => result.suppressedMessages)
    .filter(({ suppressions }) => suppressions.some(({ kind }) => kind === 'baseline'));
  // A dry run leaves the problems where they are.
  const isStale = gone > 0 && (fix === undefined || fix === 'write');
  return [
    ...(old.length > 0 ? [`The baseline hides ${count(old.length, 'old problem')}, which --no-baseline shows.`] : []),
    ...(isStale
      ? [`${count(gone, 'problem')} of the baseline ${gone > 1 ? 'are' : 'is'} gone. Run mdproof --prune-baseline.`]
      : []),
  ];
}

function unknownEngineHint({ outcomes }: Run, { cwd }: RunOptions): string | undefined {
  const pages = outcomes.filter(({ coverage }) => coverage?.publisher.kind === 'unknown');
  const [commonest] = [...groupBy(pages, ({ coverage }) => coverage?.publisher.reason ?? '')].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  if (!commonest) return undefined;
  const [reason, [example]] = commonest;
  const path = shownPath(cwd, example?.result.filePath ?? '');
  const which = pages.length > 1 ? `${path} and ${count(pages.length - 1, 'other page')}` : path;
  return `The engine of ${which} is unknown: ${reason}. To check more than what every engine shows, set "target" in the config.`;
}

/** A repository that has used markdownlint must not take a run without its rules for a pass. */
function markdownlintHint({ settings }: Run, { cwd, config, presets = [] }: RunOptions): string | undefined {
  const outside = settings.filter(({ isOutsideGlobs }) => isOutsideGlobs).length;
  if (outside > 0) return `markdownlint's "globs" keep its rules off ${count(outside, 'page')}.`;
  const isSetUp =
    config !== undefined || presets.length > 0 || settings.some(({ configuration }) => configuration.source.path);
  const file = isSetUp || settings.length === 0 ? undefined : findMarkdownlintFile(cwd);
  return file && `${file} was not read. To run markdownlint's rules too, run mdproof --init.`;
}
