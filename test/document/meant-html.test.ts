import { expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';

const elementsOf = (text: string) => new Document(text).htmlElements.map(({ name, end }) => `${name} ${end}`);

it('takes tags in swallowed code for samples', () => {
  expect(elementsOf('<div>\nA `<div>`\n```html\n<script>\n```\n</div>\n')).toEqual(['div tag']);
});

it('takes backticks in a script, in an attribute and across cells for characters', () => {
  const text = '<div title="`a`">\n<script>`b`</script>\n<b>`</b><b>`</b>\n</div>\n';
  expect(new Document(text).codeInHtml).toEqual([]);
});

it('pairs the tags of an element that its indent turned into code', () => {
  expect(elementsOf('<div>\n\n    <div>\n\ntext\n\n    </div>\n</div>\n')).toEqual(['div tag', 'div tag']);
});

it('sees no tags in indented code outside an element, or below prose', () => {
  expect(elementsOf('<hr>\n\n    <b>\n\n<div>\n\nAs in:\n\n    <i>\n\n</div>\n')).toEqual(['hr void', 'div tag']);
});
