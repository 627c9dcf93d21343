import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, writeFiles } from '../support/folder.js';
import { CHECKOUT, run, succeed } from './support/commands.js';
import { BROKEN, MDPROOF, projectWith, read } from './support/project.js';

const PAGE = 'See [the site](http://example.com).\n';
const TEST_FILE = 'lint/no-http-links.test.mjs';

function exampleProject(files = {}) {
  const folder = projectWith({ 'page.md': PAGE });
  cpSync(join(CHECKOUT, 'examples/custom-rules'), folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}

describe('the guide to custom rules', () => {
  const guide = read(CHECKOUT, 'docs/custom-rules.md');

  it.each(['.markdownlintrc', 'lint/no-http-links.mjs', TEST_FILE, 'lint/team.mjs', 'lint/count-by-rule.mjs'])(
    'shows %s as it is in examples/',
    (name) => expect(guide).toContain(read(CHECKOUT, 'examples/custom-rules', name)),
  );

  it('gives the report that it shows, and the fix', () => {
    const folder = exampleProject();
    const { status, stdout } = run(folder, [MDPROOF]);
    expect(status).toBe(1);
    expect(stdout).toContain('team/no-http-links');
    expect(guide).toContain(stdout.trim());
    succeed(folder, [MDPROOF, '--fix']);
    expect(read(folder, 'page.md')).toBe(PAGE.replace('http:', 'https:'));
  });

  it('has a formatter that works', () => {
    const { stdout } = run(exampleProject(), [MDPROOF, '--format', './lint/count-by-rule.mjs']);
    expect(stdout).toBe('1 team/no-http-links\n');
  });

  it('has a plugin and a shareable configuration that work from a package', () => {
    const project = folderWith({
      'page.md': PAGE,
      '.markdownlintrc': '{ "extends": ["recommended", "team-config"] }',
      'node_modules/team-config/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/team-config/index.js': `export default {
        plugins: { team: 'team-rules' }, rules: { 'team/no-http-links': 'warn' } };`,
      'node_modules/team-rules/package.json': '{ "exports": "./index.mjs" }',
      'node_modules/team-rules/index.mjs': `export { default } from '${exampleProject()}/lint/team.mjs';`,
    });
    expect(succeed(project, [MDPROOF])).toMatch(/warning .* team\/no-http-links/);
  });

  it.each([
    ['throws', 'throw new Error("no luck")', 'no luck'],
    ['gives a bad range', 'report({ node, message: "a", fix: () => ({ range: [0, 999], text: "" }) })', '[0, 999]'],
  ])('names a rule that %s with the file, and does not write that file', (_, body, cause) => {
    const rule = `export default { meta: { fixable: true }, create: ({ report }) => ({ link(node) { ${body} } }) };`;
    const folder = exampleProject({ 'lint/no-http-links.mjs': rule, 'page.md': `${BROKEN}\n${PAGE}` });
    const { status, output } = run(folder, [MDPROOF, '--fix']);
    expect(status).toBe(1);
    expect(output).toMatch(/page\.md\n.*team\/no-http-links/);
    expect(output).toContain(cause);
    expect(read(folder, 'page.md')).toBe(`${BROKEN}\n${PAGE}`);
  });
});

describe.each([
  ['node:test', ['node', '--test', TEST_FILE], (test: string) => test],
  ['no runner', ['node', TEST_FILE], (test: string) => test.replace(/^.*(node:test|RuleTester\.\w+ =).*$/gm, '')],
  [
    'the globals of vitest',
    [join(CHECKOUT, 'node_modules/.bin/vitest'), 'run', '--globals', '--no-cache'],
    (test: string) => test.replace(/^.*(node:test|RuleTester\.\w+ =).*$/gm, ''),
  ],
])("the example's test under %s", (_, command, adapt) => {
  const test = adapt(read(CHECKOUT, 'examples/custom-rules', TEST_FILE));

  it('passes', () => {
    expect(run(exampleProject({ [TEST_FILE]: test }), command)).toMatchObject({ status: 0 });
  });

  it('fails when the expected output is wrong', () => {
    const folder = exampleProject({ [TEST_FILE]: test.replace("output: 'See", "output: 'Saw") });
    expect(run(folder, command)).toMatchObject({ status: 1, output: expect.stringContaining('not as expected') });
  });
});
