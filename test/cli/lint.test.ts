import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as command from '../support/command.js';
import { folderWith } from '../support/folder.js';

const { BROKEN, COMMAND, COMMENT_RULE, HTML_RULE, MENDED, WARNED } = command;
const { expectRefusal, mdproof, namesOf, read, resultsOf } = command;

describe('a plain run', () => {
  it('has no report and exits with 0 on clean and empty pages', () => {
    expect(mdproof(folderWith({ 'a.md': MENDED, 'b.md': '' }))).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'Checked 2 pages for GitHub.\n',
    });
  });

  it('reports an error, exits with 1 and writes nothing', () => {
    const folder = folderWith({ 'a.md': BROKEN });
    const { status, stdout, stderr } = mdproof(folder);
    expect({ status, stderr }).toEqual({ status: 1, stderr: 'Checked 1 page for GitHub.\n' });
    expect(stdout).toMatch(new RegExp(`a\\.md\\n.*error.*${HTML_RULE}`));
    expect(read(folder, 'a.md')).toBe(BROKEN);
  });

  it('gives one JSON result for each file, sorted, with the source of those that have problems', () => {
    const folder = folderWith({ 'b.md': BROKEN, 'a.md': MENDED });
    const [clean, broken] = resultsOf(folder, ['b.md', 'a.md', 'b.md']);
    expect(clean).toMatchObject({ filePath: join(folder, 'a.md'), messages: [], errorCount: 0 });
    expect(clean).not.toHaveProperty('source');
    expect(broken).toMatchObject({ errorCount: 1, fixableErrorCount: 1, source: BROKEN });
  });

  it('tells SARIF of the rules, and of paths from the root of the repository', () => {
    const folder = folderWith({ '.git/HEAD': '', 'docs/a b.md': BROKEN });
    const [run] = JSON.parse(mdproof(join(folder, 'docs'), ['-f', 'sarif']).stdout).runs;
    const [{ ruleIndex, locations }] = run.results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe('docs/a%20b.md');
    expect(run.tool.driver.rules[ruleIndex].id).toBe(HTML_RULE);
  });

  it('warns once of a site config that does not parse, on standard error', () => {
    const folder = folderWith({ 'mkdocs.yml': 'site_name: [', 'docs/a.md': MENDED, 'docs/b.md': MENDED });
    const { status, stdout, stderr } = mdproof(folder, ['--concurrency', '2']);
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
    expect(stderr).toMatch(/^mdproof: mkdocs\.yml: .*\nChecked/);
  });
});

describe('warnings', () => {
  const folder = folderWith({ 'a.md': WARNED, 'b.md': WARNED });

  it.each([
    [[], 0],
    [['--max-warnings', '2'], 0],
    [['--max-warnings', '-1'], 0],
    [['--max-warnings=1'], 1],
    [['--rule', `${COMMENT_RULE}=error`], 1],
  ])('with %j give exit code %i', (args, status) => {
    expect(mdproof(folder, args).status).toBe(status);
  });

  it('are hidden by --quiet, but still count', () => {
    const stderr = 'mdproof: Too many warnings: 2 (maximum: 0).\n';
    expect(mdproof(folder, ['--quiet', '--max-warnings', '0'])).toMatchObject({ status: 1, stdout: '', stderr });
    expect(resultsOf(folder, ['--quiet'])).toMatchObject(Array(2).fill({ messages: [], warningCount: 0 }));
  });
});

describe('fixing', () => {
  it('writes the files that have a fix, and no other', () => {
    const folder = folderWith({ 'a.md': BROKEN, 'b.md': MENDED });
    utimesSync(join(folder, 'b.md'), 1, 1);
    expect(mdproof(folder, ['--fix'])).toMatchObject({ status: 0, stdout: '' });
    expect(read(folder, 'a.md')).toBe(MENDED);
    expect(statSync(join(folder, 'b.md')).mtimeMs).toBe(1000);
  });

  it('leaves warnings alone under --quiet', () => {
    const folder = folderWith({ 'a.md': `${BROKEN}\n${WARNED}` });
    mdproof(folder, ['--fix', '--quiet']);
    expect(read(folder, 'a.md')).toBe(`${MENDED}\n${WARNED}`);
  });

  it('describes the fixed text in a dry run', () => {
    const folder = folderWith({ 'a.md': BROKEN });
    const { status, stdout } = mdproof(folder, ['--fix-dry-run', '-f', 'json']);
    expect([status, JSON.parse(stdout)]).toMatchObject([0, [{ messages: [], output: MENDED }]]);
    expect(read(folder, 'a.md')).toBe(BROKEN);
  });

  it('prints a diff alone, and exits as the files on disk deserve', () => {
    const folder = folderWith({ 'a.md': BROKEN, 'binary.md': '\0' });
    const { status, stdout } = mdproof(folder, ['--diff', 'a.md']);
    expect(stdout).toBe(
      'diff --git a/a.md b/a.md\n--- a/a.md\n+++ b/a.md\n@@ -1,2 +1,3 @@\n <div>Note</div>\n+\n # Title\n',
    );
    expect([status, read(folder, 'a.md')]).toEqual([1, BROKEN]);
    expect(mdproof(folder, ['--diff'])).toMatchObject({ stdout, stderr: expect.stringContaining('binary.md') });
  });

  it('keeps the findings of a file that cannot be written, and fixes the others', () => {
    const folder = folderWith({ 'a.md': BROKEN, 'b.md': BROKEN });
    chmodSync(join(folder, 'a.md'), 0o444);
    const [locked] = resultsOf(folder, ['--fix']);
    expect(locked.messages).toMatchObject([
      { fatal: true, message: expect.stringContaining('read-only') },
      { ruleId: HTML_RULE },
    ]);
    expect([read(folder, 'a.md'), read(folder, 'b.md')]).toEqual([BROKEN, MENDED]);
  });
});

describe('standard input', () => {
  const folder = folderWith({ 'old/.markdownlintrc': '{ "extends": [] }', '.gitignore': 'build' });
  const pipe = (input: string | Buffer, ...args: string[]) => mdproof(folder, ['--stdin', ...args], { input });

  it('is linted as <text>', () => {
    expect(JSON.parse(pipe(BROKEN, '-f', 'json').stdout)).toMatchObject([{ filePath: '<text>', errorCount: 1 }]);
  });

  it('takes the config of --stdin-filename, which is never written', () => {
    expect(pipe(BROKEN, '--stdin-filename', 'old/a.md').status).toBe(0);
    expect(pipe(BROKEN, '--stdin-filename', 'new/a.md', '--fix').stdout).toBe(MENDED);
    expect(existsSync(join(folder, 'new'))).toBe(false);
  });

  it('comes back fixed in its own encoding, with the report on standard error', () => {
    const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const { bytes, stderr } = pipe(utf16(BROKEN), '--fix', '-f', 'json');
    expect(bytes).toEqual(utf16(MENDED));
    expect(JSON.parse(stderr)).toMatchObject([{ errorCount: 0 }]);
  });

  it.each([
    ['clean', MENDED, [], 0],
    ['ignored', BROKEN, ['--stdin-filename', 'build/a.md'], 0],
    ['binary', `${BROKEN}\0`, [], 1],
  ])('comes back as it was when %s', (_, input, args, status) => {
    expect(pipe(input, '--fix', ...args)).toMatchObject({ status, stdout: input });
  });
});

describe('a file that cannot be linted', () => {
  it('gets one fatal message and is not written, and the run goes on', () => {
    const huge = BROKEN.padEnd(10 * 1024 * 1024 + 1, 'a');
    const folder = folderWith({
      'a.md': `${BROKEN}\0`,
      'b.md': huge,
      'c.md': `${'>'.repeat(20_000)} a\n`,
      'd.md': BROKEN,
    });
    const fatal = (cause: string) => ({
      messages: [{ ruleId: null, fatal: true, message: expect.stringContaining(cause) }],
    });
    expect(resultsOf(folder, ['--fix'])).toMatchObject([
      fatal('binary'),
      fatal('10 MB'),
      fatal('100'),
      { messages: [] },
    ]);
    expect([read(folder, 'a.md'), read(folder, 'd.md')]).toEqual([`${BROKEN}\0`, MENDED]);
    expect(statSync(join(folder, 'b.md')).size).toBe(huge.length);
  });
});

describe('names as pre-commit passes them', () => {
  it('are files, even if they look like a glob or an option', () => {
    const names = ['(x).md', '!bang.md', '--fix.md', '-dash.md', '-file.md', '[id].md', 'x y.md', '{a,b}.md'].sort();
    const folder = folderWith(Object.fromEntries([...names, 'i.md', 'a.md'].map((name) => [name, BROKEN])));
    expect(namesOf(folder, resultsOf(folder, names))).toEqual(names);
  });

  it('are skipped quietly when ignored', () => {
    const folder = folderWith({
      '.gitignore': 'a.md',
      '.markdownlintrc': 'ignores: [b.md]',
      'a.md': BROKEN,
      'b.md': BROKEN,
    });
    expect(mdproof(folder, ['--hook', '--max-warnings', '0', 'a.md', 'b.md'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^Checked 0 pages/),
    });
  });
});

describe('output', () => {
  const folder = folderWith({ 'a.md': BROKEN });

  it('goes to --output-file, in a new folder and without colour', () => {
    expect(mdproof(folder, ['-o', 'out/report.txt'])).toMatchObject({ status: 1, stdout: '' });
    expect(read(folder, 'out/report.txt')).toBe(mdproof(folder).stdout);
  });

  it.each([
    [[], {}, false],
    [['--color'], { NO_COLOR: '1' }, true],
    [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
    [[], { FORCE_COLOR: '0' }, false],
    [['--color', '--no-color'], { FORCE_COLOR: '1' }, false],
  ])('with %j and %j has colour: %s', (args, env, hasColor) => {
    expect(mdproof(folder, args, { env }).stdout.includes('\x1b[')).toBe(hasColor);
  });

  it.each([
    ['pretty', '2 │ # Title'],
    ['unix', 'a.md:2:1: '],
    ['junit', '<testsuite name="a.md" tests="1" failures="1"'],
    ['gitlab', '"location":{"path":"a.md","lines":{"begin":2'],
  ])('has the format %s', (format, part) => {
    expect(mdproof(folder, ['-f', format])).toMatchObject({ status: 1, stdout: expect.stringContaining(part) });
  });

  it('is a table with --statistics, which stays out of a report for programs', () => {
    const { status, stdout: table } = mdproof(folder, ['--statistics']);
    expect([status, table]).toEqual([1, expect.stringMatching(new RegExp(`^Problems.*\\n +1 +1 +1 +${HTML_RULE}\\n`))]);
    const { stdout, stderr } = mdproof(folder, ['--statistics', '-f', 'json']);
    expect([JSON.parse(stdout), stderr]).toMatchObject([[{ errorCount: 1 }], table]);
  });

  it('comes from a custom formatter', () => {
    const formatter =
      'export default async (results, { cwd, rulesMeta }) => JSON.stringify([results[0].source, cwd, Object.keys(rulesMeta)]);';
    const home = folderWith({ 'a.md': BROKEN, 'format.mjs': formatter });
    expect(JSON.parse(mdproof(home, ['-f', './format.mjs']).stdout)).toEqual([
      BROKEN,
      home,
      expect.arrayContaining([HTML_RULE]),
    ]);
  });

  it('holds nothing that a config logs', () => {
    const home = folderWith({
      'a.md': MENDED,
      'mdproof.config.mjs': 'console.log("hello"); setInterval(() => {}, 1000); export default {};',
    });
    expect(mdproof(home, ['--quiet'])).toMatchObject({ status: 0, stdout: '', stderr: 'hello\n' });
  });

  it('spells out control characters in a message', () => {
    const { stderr } = mdproof(folder, ['\x1b[2Jgone.md']);
    expect(stderr).toContain('gone.md');
    expect(stderr).not.toContain('\x1b');
  });

  it('has the time of each rule on standard error with TIMING=1', () => {
    const { stdout, stderr } = mdproof(folder, [], { env: { TIMING: 'all' } });
    expect(stdout).toBe(mdproof(folder).stdout);
    expect(stderr).toMatch(/^Rule +\| Time \(ms\) \| Relative\n/);
    expect(stderr).toMatch(new RegExp(`^${HTML_RULE} +\\| +\\d+\\.\\d{3} \\| +[\\d.]+%$`, 'm'));
  });

  describe('that is longer than a pipe holds', () => {
    const long = folderWith({ 'a.md': `${BROKEN}\n`.repeat(3000) });
    const start = () => spawn(process.execPath, [COMMAND, '-f', 'json'], { cwd: long, env: command.INHERITED_ENV });

    it('reaches a slow reader whole', async () => {
      let report = '';
      for await (const chunk of start().stdout.setEncoding('utf8')) {
        report += chunk;
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      expect(JSON.parse(report)[0].messages).toHaveLength(3000);
    });

    it('ends quietly when the reader goes', async () => {
      const child = start();
      child.stdout.once('data', () => child.stdout.destroy());
      const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
      expect({ status, stderr }).toEqual({ status: 1, stderr: [] });
    });
  });
});

describe('wrong usage', () => {
  const folder = folderWith({
    'a.md': BROKEN,
    'images/a.png': '',
    'object.mjs': 'export default {};',
    'deep/.markdownlintrc': '{ "rulse": {} }',
    'deep/z.md': '',
  });

  it.each([
    ['--fromat json', 'Unknown option "--fromat". Did you mean "--format"?'],
    ['--verbose', 'Unknown option "--verbose". See'],
    ['-', 'use --stdin'],
    ['-quiet', 'Did you mean "--quiet"?'],
    ['-fix', 'Did you mean "--fix"?'],
    ['--format', '--format needs a value'],
    ['-o --quiet', '-o needs a value'],
    ['--quiet=yes', '--quiet takes no value'],
    ['--fix-dry-run', '--fix and --fix-dry-run cannot be used together'],
    ['-f jsno', 'Did you mean "json"?'],
    ['-f ./none.mjs', 'Cannot find the formatter "./none.mjs"'],
    ['-f ./object.mjs', 'must export a function'],
    ['-o images', 'Cannot write the report to "images": it is a folder'],
    ['-o a.md/report', 'a part of its path is not a folder'],
    ['-c none.json', 'Cannot find the config file "none.json"'],
    ['--target hugi', '--target: Unknown target "hugi". Did you mean "hugo"?'],
    ['--preset recomended', '--preset: Unknown preset "recomended". Did you mean "recommended"?'],
    ['--rule portable-comment=off', `Did you mean "${COMMENT_RULE}"?`],
    ['--rule team/no-todo=off', 'No plugin "team"'],
    [`--rule ${COMMENT_RULE}`, '--rule takes NAME=SEVERITY'],
    [`--rule ${COMMENT_RULE}=warning`, 'Did you mean "warn"?'],
    ['--max-warnings few', 'takes a whole number'],
    ['--concurrency 0', 'takes a number from 1'],
    ['--shard 3/2', '--shard takes I/N'],
    ['--stdin', '--stdin takes no files'],
    ['--stdin-filename b.md', 'needs --stdin'],
    ['none.md', 'No files match "none.md"'],
    ['images', 'No Markdown files are in "images"'],
    ['deep', '.markdownlintrc: Unknown key "rulse". Did you mean "rules"?'],
  ])('%s is refused, and no file is touched', (args, cause) => {
    expectRefusal(mdproof(folder, ['--fix', 'a.md', ...args.split(' ')]), cause);
    expect(read(folder, 'a.md')).toBe(BROKEN);
  });

  it('does not include an unmatched argument under --no-error-on-unmatched-pattern', () => {
    const args = ['--no-error-on-unmatched-pattern', 'none.md', 'none/*.md', '-f', 'json'];
    expect(mdproof(folder, args)).toMatchObject({ status: 0, stdout: '[]\n', stderr: '' });
  });
});
