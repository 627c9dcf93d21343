import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';
import { lint } from '../../src/engine/lint.js';
import { TARGET_NAMES } from '../../src/generators/index.js';
import { anyDialect, runs } from '../support/block-soup.js';
import { styleSettingsFor } from '../support/style.js';
import { syntaxSoup } from '../support/syntax-soup.js';

it('keeps offsets when it masks, and gives items in order and in bounds', () => {
  const check = (text, dialect) => {
    const document = new Document(text, { ...dialect, bracketMath: true });
    expect(document.masked).toHaveLength(text.length);
    expect(document.lines.map((line) => line.text + line.ending).join('')).toBe(text);
    const { masks, shortcodes, templateTags, htmlTags, htmlElements, comments, root } = document;
    for (const items of [masks, shortcodes, templateTags, htmlTags, htmlElements, comments, root.children]) {
      const starts = items.map(({ range }) => range[0]);
      expect(starts).toEqual(starts.toSorted((a, b) => a - b));
      expect(items.filter(({ range: [start, end] }) => !(start >= 0 && start <= end && end <= text.length))).toEqual(
        [],
      );
    }
  };
  fc.assert(fc.property(syntaxSoup, anyDialect, check), runs(2000));
});

it('lets no rule fail, on any target', () => {
  const settings = fc.constantFrom(...TARGET_NAMES).map((target) => styleSettingsFor({ target, recommended: true }));
  const check = (text, each) => {
    expect(lint(text, each).messages.filter(({ fatal }) => fatal)).toEqual([]);
  };
  fc.assert(fc.property(syntaxSoup, settings, check), runs(1000));
});
