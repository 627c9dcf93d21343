import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';
import { plainTagsIn } from '../../src/document/html/plain-tags.js';
import { runs } from '../support/block-soup.js';

const PIECES = [
  ...['<b>', '</b>', '<br />', '<a href="x`y">', "<i a='<b>' c>", '<a\nb>', '<', '>', '<!-- ', '-->'],
  ...['`', '``', '`<b>`', '$', '\\', '[', ']', '![', '](x)', '](', ')', '[^', '][', '"', '*', ' ', 'a', '|', '\na'],
  ...['https://a.org/', 'www.a.org', 'a@b.org'],
];
const FRAMES: ((text: string) => string)[] = [
  (text) => `a ${text}`,
  (text) => `# a ${text}`,
  (text) => `> a ${text.replaceAll('\n', '\r\n> ')}`,
  (text) => `| a |\n| - |\n| a ${text}`,
];

const tagsAmong = (tokens) =>
  tokens.flatMap(({ type, range, children }) =>
    type === 'htmlText' ? [range] : type === 'image' ? [] : tagsAmong(children),
  );

it('finds the tags of plain text, and leaves the rest to the parser', () => {
  const tagsIn = (text: string) => plainTagsIn(text, [0, text.length])?.map((range) => text.slice(...range));
  expect(tagsIn('Press <kbd>a</kbd>, `<b>` or [<i>](x).')).toEqual(['<kbd>', '</kbd>', '<i>']);
  for (const text of ['![<b>](x)', '\\<b>', '$<b>$', '[a](<b>)', 'www.a.org/`<b>`']) {
    expect(tagsIn(text), text).toBeUndefined();
  }
});

it('gives the inline HTML that the parser finds', () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => `${pieces.join('')} <u>`);
  fc.assert(
    fc.property(texts, fc.constantFrom(...FRAMES), (text, frame) => {
      // A code span that touches a bare address is taken as it was meant, though the address swallows its backtick.
      fc.pre(!/a\.org\S*`/.test(text));
      const document = new Document(frame(text));
      const parsed = [...new Set(document.lines.map((line) => document.inlineTokensOf(line)))].flatMap(tagsAmong);
      expect(document.rawHtml.map(({ range }) => range)).toEqual(parsed);
    }),
    runs(1500),
  );
});
