import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { structuredPatch } from 'diff';
import { globbySync } from 'globby';
import { Tally, compareFindings, compareFixes, shrink } from './compare.mjs';
import { RULE_NUMBERS, generatePages } from './generate/index.mjs';
import { loadMarkdownlint, loadPreset } from './linters.mjs';

const REQUIRED_AGREEMENT = 99.5;
const TEMPLATE_TAG = /\{\{|\{%/;
const USAGE = `Runs markdownlint and mdproof's markdownlint preset on the same pages, and lists where they disagree.

Usage: node bench/differential/run.mjs [options] FOLDER...
       node bench/differential/run.mjs [options] --generated

  --rule MD001,MD003  Run these rules only
  --config FILE       A markdownlint configuration for the folders (default: none, so every rule is on)
  --with-templates    Include pages that hold {{ or {%, on which the two differ by design
  --generated         Use generated pages: for each rule, with random options
  --pages N           Generated pages for each rule (default 200)
  --seed N            The generator's seed (default 1)
  --fixes             Also list the pages whose fixed text differs
  --shrink            Cut each page that is listed down to a few words
  --limit N           List at most N pages for each rule

Exits with 1 when they agree on less than ${REQUIRED_AGREEMENT} % of findings.`;

function readArguments() {
  const flag = { type: 'boolean' };
  const number = (fallback) => ({ type: 'string', default: String(fallback) });
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...{ generated: flag, fixes: flag, shrink: flag, 'with-templates': flag, help: flag },
      ...{ pages: number(200), seed: number(1), limit: number(Infinity) },
      ...{ rule: { type: 'string' }, config: { type: 'string' } },
    },
  });
  if (values.help || Boolean(values.generated) === positionals.length > 0) throw new Error(USAGE);
  const rules = values.rule?.toUpperCase().split(',');
  const unknown = rules?.find((rule) => !RULE_NUMBERS.includes(rule));
  if (unknown !== undefined) throw new Error(`--rule takes numbers such as MD001, and "${unknown}" is none.`);
  const [pages, seed, limit] = ['pages', 'seed', 'limit'].map((name) => {
    if (Number(values[name]) >= 0) return Number(values[name]);
    throw new Error(`--${name} takes a number.`);
  });
  return { ...values, folders: positionals, rules, pages, seed, limit };
}

function* readPages({ folders, rules, config: configPath, 'with-templates': withTemplates }, markdownlint) {
  const given = configPath ? markdownlint.readConfig(configPath) : {};
  const others = rules ? RULE_NUMBERS.filter((rule) => !rules.includes(rule)) : [];
  const config = Object.fromEntries([
    ...Object.entries(given).filter(([key]) => !others.includes(key)),
    ...others.map((rule) => [rule, false]),
  ]);
  for (const folder of folders) {
    const names = statSync(folder).isFile()
      ? ['']
      : globbySync('**/*.{md,markdown}', { cwd: folder, dot: true, ignore: ['**/node_modules'] });
    for (const name of names.sort().map((each) => join(folder, each))) {
      const text = readFileSync(name, 'utf8').replace(/^\uFEFF/, '');
      if (withTemplates || !TEMPLATE_TAG.test(text)) yield { name, text, config };
    }
  }
}

function printDisagreements(linters, page, disagreements, options) {
  if (options.shrink) {
    const [{ rule, side }] = disagreements;
    const on = (text) =>
      compareFindings(linters, { ...page, text }).disagreements.filter(
        (each) => each.rule === rule && each.side === side,
      );
    const text = shrink(page.text, (candidate) => on(candidate).length > 0);
    const settings = JSON.stringify(page.config[rule] ?? true);
    console.log(`${page.name} ${rule} ${settings} only ${side}, line ${on(text)[0].line} of ${JSON.stringify(text)}`);
    return;
  }
  if (options.generated) console.log(`${page.name} ${JSON.stringify(page.config)} ${JSON.stringify(page.text)}`);
  for (const { line, rule, side, message } of disagreements) {
    console.log(`${page.name}:${line} ${rule} only ${side}: ${JSON.stringify(message)}`);
  }
}

function printFixes(linters, page, options) {
  const differs = (text) => compareFixes(linters, { ...page, text });
  const text = options.shrink ? shrink(page.text, differs) : page.text;
  const { theirs, ours } = differs(text);
  console.log(`${page.name} is fixed differently (- markdownlint, + mdproof)`);
  if (options.generated) console.log(`  ${JSON.stringify(page.config)} ${JSON.stringify(text)}`);
  for (const { oldStart, lines } of structuredPatch('', '', theirs, ours, '', '', { context: 0 }).hunks) {
    for (const line of lines) console.log(`  ${oldStart} ${line[0]} ${JSON.stringify(line.slice(1))}`);
  }
}

function printTable(rows) {
  const print = (rule, ...cells) => console.log(rule.padEnd(8) + cells.map((cell) => `${cell}`.padStart(19)).join(''));
  print('rule', 'both', 'only markdownlint', 'only mdproof', 'agreement');
  for (const { rule, both, markdownlint, mdproof, agreement } of rows) {
    print(rule, both, markdownlint, mdproof, `${(Math.floor(agreement * 100) / 100).toFixed(2)} %`);
  }
}

async function main() {
  const options = readArguments();
  const linters = { markdownlint: await loadMarkdownlint(), preset: await loadPreset() };
  const tally = new Tally();
  const listed = new Map();
  const mayList = (key) => listed.set(key, (listed.get(key) ?? 0) + 1).get(key) <= options.limit;
  let [pages, otherFixes] = [0, 0];
  for (const page of options.generated ? generatePages(options) : readPages(options, linters.markdownlint)) {
    pages++;
    const { shared, disagreements, threw } = compareFindings(linters, page);
    if (threw) {
      console.log(`${page.name} is left out, because markdownlint fails on it`);
      continue;
    }
    for (const { rule } of shared) tally.add(rule, 'both');
    for (const { rule, side } of disagreements) tally.add(rule, side);
    for (const rule of new Set(disagreements.map((each) => each.rule))) {
      const ofRule = disagreements.filter((each) => each.rule === rule);
      if (mayList(rule)) printDisagreements(linters, page, ofRule, options);
    }
    if (options.fixes && disagreements.length === 0 && compareFixes(linters, page)) {
      otherFixes++;
      if (mayList(`fixes ${page.rule}`)) printFixes(linters, page, options);
    }
  }
  if (pages === 0) throw new Error('There are no pages to compare.');

  const { rows } = tally;
  printTable(rows);
  console.log(`${pages} pages.${options.fixes ? ` ${otherFixes} with the same findings are fixed differently.` : ''}`);
  const expected = options.generated ? (options.rules ?? RULE_NUMBERS) : [];
  const untested = expected.filter((number) => !rows.some(({ rule, both }) => rule === number && both > 0));
  if (untested.length > 0) console.log(`No shared finding for ${untested.join(', ')}.`);
  const failed = rows.some(({ rule }) => rule === 'failure');
  return failed || untested.length > 0 || rows.at(-1).agreement < REQUIRED_AGREEMENT ? 1 : 0;
}

process.exitCode = await main().catch((error) => {
  console.error(error.message);
  return 2;
});
