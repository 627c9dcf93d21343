import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { folderWith, writeFiles } from '../support/folder.js';
import { CHECKOUT, run, stageAll, succeed, TOOLS } from './support/commands.js';
import { BROKEN, MDPROOF, MENDED, ODD_NAMES, pagesNamed, projectWith, read, RULE } from './support/project.js';

const IGNORED = { '.markdownlintrc': '{ "ignores": ["ignored.md"] }', 'ignored.md': BROKEN };

describe('pre-commit', () => {
  const repo = inject('repository');
  const rev = succeed(repo, ['git', 'rev-parse', 'HEAD']).trim();
  const env = { PRE_COMMIT_HOME: folderWith() };

  function repositoryWith(hook: object, files: Record<string, string>) {
    // `system` keeps pre-commit from downloading a Node of its own.
    const config = { repos: [{ repo, rev, hooks: [{ ...hook, language_version: 'system' }] }] };
    const folder = stageAll(folderWith({ '.pre-commit-config.yaml': JSON.stringify(config), ...files }));
    succeed(folder, ['pre-commit', 'install', '--install-hooks'], env);
    return { folder, commit: () => run(folder, ['git', 'commit', '--message', 'Pages'], env) };
  }

  it('stops a commit with `mdproof`, names each file in one report, and changes none', () => {
    const files = { ...pagesNamed(ODD_NAMES, BROKEN), ...IGNORED, 'i.md': MENDED, 'notes.txt': BROKEN };
    const { folder, commit } = repositoryWith({ id: 'mdproof' }, files);
    const { status, output } = commit();
    expect(status).toBe(1);
    for (const name of ODD_NAMES) {
      expect(output).toContain(`${name}\n`);
      expect(read(folder, name)).toBe(BROKEN);
    }
    expect(output).toContain(`${ODD_NAMES.length} problems`);
    expect(output).not.toContain('ignored.md');
  });

  it('mends the files with `mdproof-fix`, and lets the next commit pass', () => {
    const { folder, commit } = repositoryWith({ id: 'mdproof-fix' }, { ...pagesNamed(ODD_NAMES, BROKEN), ...IGNORED });
    expect(commit()).toMatchObject({ status: 1, output: expect.stringContaining('files were modified') });
    for (const name of ODD_NAMES) expect(read(folder, name)).toBe(MENDED);
    expect(read(folder, 'ignored.md')).toBe(BROKEN);
    stageAll(folder);
    expect(commit()).toMatchObject({ status: 0, output: expect.stringContaining('Passed') });
  });

  it('passes when only ignored files are staged, even with no warning allowed', () => {
    const { commit } = repositoryWith({ id: 'mdproof', args: ['--max-warnings', '0'], verbose: true }, IGNORED);
    const { status, output } = commit();
    expect({ status, output }).toMatchObject({ status: 0, output: expect.stringContaining('Passed') });
    expect(output).not.toMatch(/ignored\.md.*\n.*warning/);
  });

  it('runs a plugin that imports mdproof, though the repository has not installed it', () => {
    const files = ['.markdownlintrc', 'lint/team.mjs', 'lint/no-http-links.mjs'];
    const example = Object.fromEntries(files.map((name) => [name, read(CHECKOUT, 'examples/custom-rules', name)]));
    const { commit } = repositoryWith({ id: 'mdproof' }, { ...example, 'a.md': '[a](http://example.com)\n' });
    expect(commit()).toMatchObject({ status: 1, output: expect.stringContaining('team/no-http-links') });
  });

  it('gets `.mdx` pages, and lets a baseline and test data pass', () => {
    const files = { 'old.md': BROKEN, 'testdata/a.md': BROKEN };
    const { folder, commit } = repositoryWith({ id: 'mdproof' }, files);
    succeed(folder, [MDPROOF, '--update-baseline']);
    stageAll(folder);
    expect(commit().status).toBe(0);
    writeFiles(folder, { 'new.mdx': '[Gone](./gone.png)\n\n1 <2\n' });
    stageAll(folder);
    expect(commit()).toMatchObject({ status: 1, output: expect.stringContaining('new.mdx') });
  });

  it('hands on `args`', () => {
    const { commit } = repositoryWith({ id: 'mdproof', args: ['--rule', `${RULE}=off`] }, { 'a.md': BROKEN });
    expect(commit()).toMatchObject({ status: 0, output: expect.stringContaining('Passed') });
  });
});

describe('lint-staged', () => {
  function lintStaged(command: string) {
    const config = { '.lintstagedrc.json': JSON.stringify({ '*.{md,mdx,markdown}': command }) };
    const folder = stageAll(projectWith({ ...config, ...pagesNamed(ODD_NAMES, BROKEN), ...IGNORED }));
    return { folder, ...run(folder, [join(TOOLS, '.bin/lint-staged')]) };
  }

  it('fails with the report', () => {
    expect(lintStaged('mdproof --hook')).toMatchObject({ status: 1, output: expect.stringContaining(RULE) });
  });

  it('stages the fixes', () => {
    const { folder, status, output } = lintStaged('mdproof --hook --fix');
    expect(status, output).toBe(0);
    for (const name of ODD_NAMES) expect(succeed(folder, ['git', 'show', `:${name}`])).toBe(MENDED);
    expect(read(folder, 'ignored.md')).toBe(BROKEN);
  });
});
