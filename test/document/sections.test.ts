import spec from 'commonmark-spec';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';
import { anyDialect, blockSoup, runs } from '../support/block-soup.js';
import { bothInlineParses, bothOutlines, bothParses, hitsMicromarkFault } from '../support/whole-parse.js';

function expectAgreement(text, dialect?) {
  const { document, sectioned, whole } = bothParses(text, dialect);
  expect(sectioned, text).toEqual(whole);
  const { scanned, parsed } = bothOutlines(document);
  expect(scanned, text).toEqual(parsed);
  const { byBlock, bySection } = bothInlineParses(document);
  expect(byBlock, text).toEqual(bySection);
}

describe('parsing by section and the line scan agree with a whole parse', () => {
  it('on every example of the CommonMark specification', () => {
    expect(spec.tests.length).toBeGreaterThan(600);
    for (const { markdown } of spec.tests) expectAgreement(markdown.replaceAll('→', '\t'));
  });

  it('on generated pages', () => {
    fc.assert(
      fc.property(blockSoup, anyDialect, (text, dialect) => {
        fc.pre(!hitsMicromarkFault(new Document(text, dialect)));
        expectAgreement(text, dialect);
      }),
      runs(1500),
    );
  });
});

describe('sections', () => {
  const sectionsOf = (text) => new Document(text).sections.map(({ range }) => text.slice(...range));

  it('start at each top-level block', () => {
    expect(sectionsOf('# A\ntext\n\n> quote\n\n```\ncode\n\n```\nend\n')).toEqual([
      '# A\n',
      'text\n\n',
      '> quote\n\n',
      '```\ncode\n\n```\n',
      'end\n',
    ]);
  });

  it('keep a loose list and a comment with blank lines whole', () => {
    expect(sectionsOf('- a\n\n- b\n\n<!--\n\n# c\n-->\n')).toEqual(['- a\n\n- b\n\n', '<!--\n\n# c\n-->\n']);
  });

  it('know the definitions of other sections, but not those in code', () => {
    const [paragraph] = new Document('[a] [b] [^c]\n\n[A]: /x\n\n```\n[b]: /y\n```\n\n[^c]: note\n').root.children;
    expect(paragraph.children.map(({ type }) => type)).toEqual(['linkReference', 'text', 'footnoteReference']);
  });

  it('give the same tokens before and after the nodes are built', () => {
    const text = '- a\n\n\n- b\n\n  c\n';
    const flatten = (tokens) => tokens.flatMap(({ type, children }) => [type, ...flatten(children)]);
    const withTree = new Document(text);
    expect(withTree.root.children).toHaveLength(1);
    expect(flatten(withTree.tokens)).toEqual(flatten(new Document(text).tokens));
  });
});
