import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';
import { lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { PORTABLE_TARGETS } from '../../src/generators/index.js';
import { blockSoup, runs } from '../support/block-soup.js';
import { settingsFor } from '../support/lint.js';
import { mixedPage, wordsIn } from '../support/mixed-page.js';
import { styleSettingsFor } from '../support/style.js';

const SITE_TARGETS = ['mdx', 'docusaurus', 'astro', 'vitepress', 'mdbook'];

const TARGET_SETS = [
  ...PORTABLE_TARGETS.map((name) => [name]),
  ...SITE_TARGETS.map((name) => [name]),
  ['github', 'jekyll'],
  ['github', 'mkdocs'],
  [...PORTABLE_TARGETS],
];

/** What no fix may touch. Code that a swallowed fence only appears to open is not code. */
function untouchables(text, dialect) {
  const document = new Document(text, dialect);
  const tags = [
    ...document.shortcodes.map(({ open }) => open),
    ...document.templateTags.filter(({ name }) => !/comment|raw/.test(name)),
  ];
  return {
    frontMatter: document.frontMatter && document.getText(document.frontMatter),
    tags: tags.map((tag) => document.getText(tag)),
    includes: document.includes.map((include) => document.getText(include)),
    rawBodies: document.shortcodes.filter(({ name }) => name === 'raw').map((call) => document.getText(call)),
  };
}

function fencedCode(text, dialect) {
  const code = [];
  const collect = (node) =>
    node.type === 'code' && /^[`~]/.test(text[node.range[0]]) ? code.push(node.value) : node.children?.forEach(collect);
  collect(new Document(text, dialect).root);
  return code;
}

describe.each(TARGET_SETS.map((target) => [target.join('+'), target]))('on %s', (_name, target) => {
  const settings = settingsFor({ target });
  const share = SITE_TARGETS.includes(target[0]) ? 1 / 3 : 1;
  const holds = (pages, check, count = 120) => fc.assert(fc.property(pages, check), runs(count * share));
  const fix = (text) => lintAndFix(text, settings).output ?? text;
  const anyPage = fc.oneof(mixedPage(target), blockSoup);

  // The engine turns a throw, or a range out of bounds, into a fatal message.
  it('nothing throws, and every range is in bounds', () => {
    holds(anyPage, (text) => {
      const { messages } = lint(text, settings);
      expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    });
  });

  it('fixing settles', () => {
    holds(anyPage, (text) => {
      const { messages } = lintAndFix(text, settings);
      expect(messages.filter(({ fix, ruleId }) => fix || ruleId === null)).toEqual([]);
    });
  });

  it('no word is lost', () => {
    holds(mixedPage(target), (text) => {
      expect(wordsIn(fix(text)).sort()).toEqual(wordsIn(text).sort());
    });
  });

  it('code, front matter and template tags keep their bytes', () => {
    holds(mixedPage(target), (text) => {
      const output = fix(text);
      expect(untouchables(output, settings.dialect)).toEqual(untouchables(text, settings.dialect));
      const samples = fencedCode(text, settings.dialect).filter(
        (code) => /^(?:<div>\n)?code/.test(code) && !/word|hide|```/.test(code),
      );
      expect(fencedCode(output, settings.dialect)).toEqual(expect.arrayContaining(samples));
    });
  });

  it('CRLF and CR give the same findings and fixes as LF', () => {
    holds(
      fc.tuple(mixedPage(target), fc.constantFrom('\r\n', '\r')),
      ([text, ending]) => {
        const other = text.replaceAll('\n', ending);
        const findings = (source) =>
          lint(source, settings).messages.map(({ ruleId, line, column, message }) => [ruleId, line, column, message]);
        expect(findings(other)).toEqual(findings(text));
        expect(fix(other)).toBe(fix(text).replaceAll('\n', ending));
      },
      60,
    );
  });
});

describe.each(['github', 'hugo', 'jekyll', 'mkdocs', ...SITE_TARGETS])('with the style rules too, on %s', (target) => {
  const settings = styleSettingsFor({ target, recommended: true });

  it('nothing throws, fixing settles, and no word or template tag is lost', () => {
    const check = (text) => {
      const { messages, output = text } = lintAndFix(text, settings);
      expect(messages.filter(({ fix, ruleId }) => fix || ruleId === null)).toEqual([]);
      expect(wordsIn(output).sort()).toEqual(wordsIn(text).sort());
      expect(untouchables(output, settings.dialect)).toEqual(untouchables(text, settings.dialect));
    };
    fc.assert(fc.property(mixedPage([target]), check), runs(SITE_TARGETS.includes(target) ? 50 : 150));
  });
});
