import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { defineRule } from '../../src/rule-api.js';
import { RuleTester } from '../../src/testing/rule-tester.js';
import { folderWith } from '../support/folder.js';

/** Reports deep headings. Its fix raises one by a single level, so a second pass would change it again. */
const rule = defineRule({
  meta: {
    fixable: true,
    hasSuggestions: true,
    messages: { deep: 'Level {{depth}} is too deep.', remove: 'Remove it.' },
    schema: [{ type: 'object', properties: { max: { type: 'integer' } }, additionalProperties: false }],
    defaultOptions: [{ max: 1 }],
  },
  create: ({ options: [{ max }], report }) => ({
    heading(node) {
      if (node.depth <= max) return;
      report({
        node,
        messageId: 'deep',
        data: { depth: node.depth },
        fix: (fixer) => fixer.removeRange([node.range[0], node.range[0] + 1]),
        suggest: node.depth === 6 ? [{ messageId: 'remove', fix: (fixer) => fixer.remove(node) }] : [],
      });
    },
  }),
});

const reporting = (meta, describeRoot) => ({
  meta,
  create: (context) => ({ root: (node) => context.report({ node, ...describeRoot(context) }) }),
});
const showTarget = reporting({}, ({ targets }) => ({ message: targets.map(({ name }) => name).join() }));

const run = (cases, tested = rule, defaults = {}) =>
  new RuleTester(defaults).run('max-depth', tested, { valid: [], invalid: [], ...cases });
const DEEP = { code: '### A', errors: 1, output: '## A' };
const SIXTH = { code: '###### A', output: '##### A' };
const withSuggestions = (suggestions) => ({ ...SIXTH, errors: [{ messageId: 'deep', suggestions }] });

afterEach(() => {
  RuleTester.describe = RuleTester.it = RuleTester.itOnly = undefined;
  RuleTester.resetDefaultConfig();
  vi.unstubAllGlobals();
});

describe('with no runner', () => {
  it.each([
    ['a count, and the output of one pass', DEEP],
    ['a text', { ...DEEP, errors: ['Level 3 is too deep.'] }],
    ['a pattern', { ...DEEP, errors: [/too deep/] }],
    ['an ID with data', { ...DEEP, errors: [{ messageId: 'deep', data: { depth: 3 } }] }],
    ['a place', { ...DEEP, errors: [{ line: 1, column: 1, endLine: 1, endColumn: 6 }] }],
    ['a byte order mark', { code: '\uFEFF### A', errors: 1, output: '\uFEFF## A' }],
    ['a number of suggestions', withSuggestions(1)],
    ['a suggestion', withSuggestions([{ messageId: 'remove', desc: 'Remove it.', output: '' }])],
  ])('accepts %s', (_, test) => {
    expect(run({ valid: ['# A', { code: '## A', options: [{ max: 2 }] }], invalid: [test] })).toBeUndefined();
  });

  it.each([
    ['Should have 0 errors but had 1.\n  1:1 Level 2 is too deep.', ['## A']],
    ['Should have 0 errors', [{ code: '## A', filename: 'docs/a.md' }]],
    ['Duplicate test case', ['# A', { name: 'again', code: '# A' }]],
    ['Unknown property "errors"', [{ code: '# A', errors: 1 }]],
    ['needs `code`', [{}]],
    ['must be an array', [{ code: '# A', options: { max: 2 } }]],
    ['Unknown target "hugp"', [{ code: '# A', target: 'hugp' }]],
    ['"maks"', [{ code: '# A', options: [{ maks: 2 }] }]],
    ['integer', [{ code: '# A', options: [{ max: 'two' }] }]],
    ['a list of `valid` cases', undefined],
  ])('throws %j for a valid case', (message, valid) => {
    expect(() => run({ valid })).toThrow(message);
  });

  it.each([
    ['max-depth, invalid case "# A": Should have 1 error but had 0', { code: '# A', errors: 1 }],
    ['needs `errors`', { code: '# A', errors: [] }],
    ['needs `errors`', { code: '# A' }],
    ['the case has no `output`', { code: '### A', errors: 1 }],
    ['the case has no `output`', { ...DEEP, output: null }],
    ['The output is not as expected', { ...DEEP, output: '# A' }],
    ['Unknown property "ouput"', { ...DEEP, ouput: '' }],
    ['Unknown property "col"', { ...DEEP, errors: [{ col: 1 }] }],
    ['asserts nothing', { ...DEEP, errors: [{}] }],
    ['the text is not as expected', { ...DEEP, errors: ['Too deep.'] }],
    ['did not match', { ...DEEP, errors: [/shallow/] }],
    ['the text is not as expected', { ...DEEP, errors: [{ messageId: 'deep', data: { depth: 4 } }] }],
    ['needs a `messageId`', { ...DEEP, errors: [{ data: { depth: 3 } }] }],
    ['`messageId` is not as expected', { ...DEEP, errors: [{ messageId: 'remove' }] }],
    ['"shallow" is not in meta.messages', { ...DEEP, errors: [{ messageId: 'shallow' }] }],
    ['`endColumn` is not as expected', { ...DEEP, errors: [{ endColumn: 5 }] }],
    ['the number of `suggestions`', withSuggestions(undefined)],
    ['suggestion 1: `output`', withSuggestions([{ output: 'A' }])],
    ['suggestion 1: `output`', withSuggestions([{ messageId: 'remove' }])],
    ['suggestion 1: the text', withSuggestions([{ desc: 'Drop it.', output: '' }])],
  ])('throws %j for an invalid case', (message, test) => {
    expect(() => run({ invalid: [test] })).toThrow(message);
  });

  const append = (fixer) => fixer.insertTextAfterRange([0, 1], '!');
  const suggestion = { desc: 'Shout.', fix: append };

  it.each([
    ['has no `create`', {}, {}],
    ['`meta.fixable` is not set', reporting({}, () => ({ message: 'a', fix: append })), {}],
    [
      'no `data` for {{name}}',
      reporting({ messages: { a: 'Hello {{name}}' } }, () => ({ messageId: 'a' })),
      { errors: [{ messageId: 'a' }] },
    ],
    [
      '`meta.hasSuggestions` is not set',
      reporting({}, () => ({ message: 'a', suggest: [suggestion] })),
      { errors: [{ suggestions: 1 }] },
    ],
    [
      'two suggestions with the same text',
      reporting({ hasSuggestions: true }, () => ({ message: 'a', suggest: [suggestion, suggestion] })),
      { errors: [{ suggestions: 2 }] },
    ],
    [
      '(in the output "A!")',
      reporting({ fixable: true }, ({ document }) => ({ message: document.text === 'A' && 'a', fix: append })),
      { output: 'A!' },
    ],
  ])('throws %j for a faulty rule', (message, faulty, test) => {
    expect(() => run({ invalid: [{ code: 'A', errors: 1, ...test }] }, faulty)).toThrow(message);
  });

  it('takes the environment from the case, the tester and the defaults, in that order', () => {
    RuleTester.setDefaultConfig({ target: 'jekyll' });
    const expectTargets = (names, defaults, test?) =>
      expect(run({ invalid: [{ code: 'A', errors: [names], ...test }] }, showTarget, defaults)).toBeUndefined();
    expectTargets('jekyll', {});
    expectTargets('hugo', { target: 'hugo' });
    expectTargets('github,mkdocs', { target: 'hugo' }, { target: ['github', 'mkdocs'] });
    expect(() => new RuleTester({ targets: ['hugo'] })).toThrow('Unknown property "targets"');
  });

  it('reads the site around an absolute path, and reports through a promise', async () => {
    const filename = join(folderWith({ 'mkdocs.yml': 'site_name: A\n' }), 'docs/a.md');
    await expect(run({ invalid: [{ code: 'A', filename, errors: ['mkdocs'] }] }, showTarget)).resolves.toBeUndefined();
    await expect(run({ valid: [{ code: 'A', filename }] }, showTarget)).rejects.toThrow('Should have 0 errors');
  });

  it('runs only the marked cases, with their hooks, even when one fails', () => {
    const calls = [];
    const hooks = { before: () => calls.push('before'), after: () => calls.push('after') };
    expect(() => run({ valid: ['## A', RuleTester.only({ code: '### A', ...hooks })] })).toThrow('Level 3');
    expect(calls).toEqual(['before', 'after']);
  });
});

describe('with a runner', () => {
  it('registers each case with the global functions, and leaves it to them to run it', () => {
    const [group, test] = [vi.fn((_, body) => body()), Object.assign(vi.fn(), { only: vi.fn() })];
    vi.stubGlobal('describe', group);
    vi.stubGlobal('it', test);
    run({ valid: ['## A', RuleTester.only('# A')], invalid: [{ ...DEEP, name: 'third level' }] });
    expect(group.mock.calls.map(([name]) => name)).toEqual(['max-depth']);
    expect(test.mock.calls.map(([name]) => name)).toEqual(['valid: "## A"', 'invalid: third level']);
    expect(test.only.mock.calls.map(([name]) => name)).toEqual(['valid: "# A"']);
    expect(test.mock.calls[0][1]).toThrow('Should have 0 errors');
  });

  it('prefers the functions that it is given', () => {
    vi.stubGlobal('it', () => expect.unreachable());
    RuleTester.it = vi.fn();
    expect(() => run({ valid: [RuleTester.only('# A')] })).toThrow('Set `RuleTester.itOnly`');
    RuleTester.itOnly = vi.fn();
    run({ valid: ['## A', RuleTester.only('# A')] });
    expect(RuleTester.it).toHaveBeenCalledOnce();
    expect(RuleTester.itOnly).toHaveBeenCalledOnce();
  });
});
