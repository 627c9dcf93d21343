import AjvDraft4 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { run, stageAll, succeed, TOOLS } from './support/commands.js';
import { BROKEN, MDPROOF, MENDED, ODD_NAMES, pagesNamed, read, RULE } from './support/project.js';

const MULTITOOL = join(TOOLS, `@microsoft/sarif-multitool-${process.platform}`);

function schemaErrors(Ajv, schemaFile: string, log: object) {
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    JSON.parse(read(schemaFile).trim()),
  );
  return validate(log) ? [] : validate.errors;
}

/** The Multitool exits with 0 whatever it finds, so its report is what counts. */
function multitoolFindings(log: object) {
  const folder = folderWith({ 'log.sarif': JSON.stringify(log) });
  const validate = 'validate log.sarif --rule-kind Sarif Gh -o report.sarif --log ForceOverwrite'.split(' ');
  succeed(folder, [join(TOOLS, '.bin/sarif-multitool'), ...validate], { DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' });
  const { results } = JSON.parse(read(folder, 'report.sarif').trim()).runs[0];
  // It advises an `informationUri`, and mdproof has no address on the web.
  return results.filter(({ message }) => message.id !== 'Warning_ProvideToolnformationUri');
}

function sarifOf(folder: string) {
  const { stdout, stderr } = run(folder, [MDPROOF, '--format', 'sarif']);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;

describe('a SARIF log, written in a subfolder of a repository', () => {
  const logs: Record<string, ReturnType<typeof sarifOf>> = {};

  beforeAll(() => {
    const names = ODD_NAMES.map((name) => `site/${name}`);
    const root = folderWith({
      ...pagesNamed(names, BROKEN),
      'elsewhere.md': BROKEN,
      'site/marked.md': `\uFEFF🙂\n\n${BROKEN}`,
      'site/suggestion.md': '{{< a >}} {{< b >}}\n',
      'site/binary.md': Uint8Array.of(0, 1, 2),
      'site/directive.md': '<!-- mdproof-disable-next-line -->\n\nFine.\n',
      'site/suppressed.md': `<!-- mdproof-disable ${RULE} -->\n\n${BROKEN}`,
      'site/plugin.md': '# Title\n',
      'site/.markdownlintrc': '{ "plugins": { "team": "./team.mjs" }, "rules": { "team/bare": "warn" } }',
      'site/team.mjs': `export default { rules: { bare: { create: ({ report }) => ({
        heading: (node) => report({ node, message: 'Braces {0}, a [link](1) and a \\\\ stay text.' }) }) } } };`,
    });
    symlinkSync('../elsewhere.md', join(root, 'site/link.md'));
    logs.problems = sarifOf(join(stageAll(root), 'site'));
    logs.clean = sarifOf(folderWith({ 'a.md': MENDED }));
  });

  describe.each(['problems', 'clean'])('for a run with %s pages', (name) => {
    it("meets the Multitool's schema", () => {
      expect(schemaErrors(Ajv2020, join(MULTITOOL, 'sarif-2.1.0.json'), logs[name])).toEqual([]);
    });

    it.runIf(process.env.SARIF_SCHEMA)('meets the OASIS schema that SARIF_SCHEMA names', () => {
      expect(schemaErrors(AjvDraft4, process.env.SARIF_SCHEMA, logs[name])).toEqual([]);
    });

    it("passes the Multitool's rules for SARIF and for GitHub", () => {
      expect(multitoolFindings(logs[name])).toEqual([]);
    });
  });

  it('would not pass these checks with a fault', () => {
    const log = structuredClone(logs.problems);
    log.runs[0].results[0].ruleIndex = 99;
    expect(multitoolFindings(log)).not.toEqual([]);
    log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'x y.md';
    expect(schemaErrors(Ajv2020, join(MULTITOOL, 'sarif-2.1.0.json'), log)).not.toEqual([]);
  });

  it('locates each file from the root, by its real path, and leaves out what is suppressed', () => {
    const names = ['x%20y.md', '%5Bid%5D.md', '-dash.md', 'docs/(%C3%A9)%20%231.markdown'];
    const others = ['marked.md', 'suggestion.md', 'binary.md', 'directive.md', 'plugin.md'];
    const expected = ['elsewhere.md', ...[...names, ...others].map((name) => `site/${name}`)];
    expect(new Set(logs.problems.runs[0].results.map(uriOf))).toEqual(new Set(expected));
  });

  it('has the version, and the page of a built-in rule as its help', () => {
    const { version, rules } = logs.problems.runs[0].tool.driver;
    expect(version).toMatch(/^\d+\.\d+\.\d+/);
    expect(rules.find(({ id }) => id === RULE).help.markdown).toContain('## Why');
  });

  it('has fixes that count UTF-16 units after a byte order mark', () => {
    const { fixes } = logs.problems.runs[0].results.find((entry) => uriOf(entry) === 'site/marked.md');
    const [{ deletedRegion, insertedContent }] = fixes[0].artifactChanges[0].replacements;
    const units = `🙂\n\n${BROKEN}`.split('');
    units.splice(deletedRegion.charOffset, deletedRegion.charLength, insertedContent.text);
    expect(units.join('')).toBe(`🙂\n\n${MENDED}`);
  });
});
