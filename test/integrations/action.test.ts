import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { parse } from 'yaml';
import { folderWith } from '../support/folder.js';
import { CHECKOUT, run, stageAll, succeed } from './support/commands.js';
import { BROKEN, MENDED, read, RULE } from './support/project.js';

const action = parse(read(CHECKOUT, 'action.yml'));
const [buildStep, lintStep] = action.runs.steps;
const actionPath = folderWith();

/** Runs a step as GitHub's runner documents it for `shell: bash`. */
function runStep(step, workspace: string, inputs = {}) {
  const valueOf = (name: string) => inputs[name] ?? action.inputs[name].default;
  const fill = (text: string) =>
    text
      .replace('${{ github.action_path }}', actionPath)
      .replace(/\$\{\{ inputs\.(\S+) \}\}/, (_, name) => valueOf(name));
  const env = Object.fromEntries(Object.entries<string>(step.env ?? {}).map(([name, value]) => [name, fill(value)]));
  const bash = ['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run];
  const runner = { GITHUB_ACTION_PATH: actionPath, GITHUB_WORKSPACE: workspace };
  return run(resolve(workspace, fill(step['working-directory'])), bash, { ...env, ...runner });
}

describe('action.yml', () => {
  beforeAll(() => {
    succeed(actionPath, ['git', 'clone', '--quiet', inject('repository'), '.']);
    expect(runStep(buildStep, folderWith())).toMatchObject({ status: 0 });
  });

  it('passes a clean repository', () => {
    expect(runStep(lintStep, stageAll(folderWith({ 'a.md': MENDED })))).toMatchObject({ status: 0, output: '' });
  });

  it('fails on errors, annotates them from the root, and still writes the SARIF log', () => {
    const workspace = stageAll(folderWith({ 'site/a.md': BROKEN, 'outside.md': BROKEN }));
    const { status, stdout } = runStep(lintStep, workspace, { 'working-directory': 'site', 'sarif-file': 'out.sarif' });
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`^::error file=site/a\\.md,line=2,.*title=${RULE}::.*\\n$`));
    expect(JSON.parse(read(workspace, 'out.sarif')).runs[0].results).toHaveLength(1);
  });

  it('lints `.mdx` pages', () => {
    const { status, stdout } = runStep(lintStep, stageAll(folderWith({ 'a.mdx': '1 <2\n' })));
    expect([status, stdout]).toEqual([1, expect.stringContaining('::error file=a.mdx,')]);
  });

  it('takes paths by line and options by word, and expands neither', () => {
    const workspace = stageAll(folderWith({ 'x y.md': BROKEN, '$(touch ran).md': BROKEN, 'other.md': BROKEN }));
    const inputs = { paths: 'x y.md\n$(touch ran).md\n', args: `--rule\n  ${RULE}=warn` };
    const { status, stdout } = runStep(lintStep, workspace, inputs);
    expect(status).toBe(0);
    expect(stdout.match(/^::warning file=[^,]+/gm)).toEqual([
      '::warning file=$(touch ran).md',
      '::warning file=x y.md',
    ]);
    expect(existsSync(join(workspace, 'ran'))).toBe(false);
  });

  it('exits with 2 and no log on wrong options', () => {
    const workspace = folderWith({ 'a.md': MENDED });
    expect(runStep(lintStep, workspace, { args: '--target nowhere', 'sarif-file': 'out.sarif' }).status).toBe(2);
    expect(existsSync(join(workspace, 'out.sarif'))).toBe(false);
  });

  it('is used by the example workflow, which uploads the log that it asks for', () => {
    const { steps } = parse(read(CHECKOUT, 'examples/workflows/code-scanning.yml')).jobs.mdproof;
    const [lint, upload] = steps.slice(-2);
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(lint.with)));
    expect(upload.with.sarif_file).toBe(lint.with['sarif-file']);
  });
});
