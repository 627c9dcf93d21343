import { expect, it } from 'vitest';
import { styleFixed } from '../support/style.js';
import { render } from './support/engines.js';

/** A blank line in a list item adds paragraphs, and that is all that may change. */
const blocksOf = (html: string) => html.replace(/<\/?p>/g, ' ').replace(/<pre[^]*?<\/pre>|\s+/g, (part) => part.trim());

const PAGES = {
  'wide markers above code': '-   a\n\n    ```sh\n    b\n    ```\n\n-   c\n\n        d\n',
  'nesting by four': '- a\n    - b\n\n        c\n',
  'nesting by tabs': '- a\n\t- b\n\t\t- c\n',
  'a fence that touches its steps': '1. a\n```sh\nb\n```\n2. c\n',
  'a shallow list under a step': '1. a\n  - b\n2. c\n',
  'a wide line break': 'a    \nb\n',
};

const cases = Object.entries(PAGES).flatMap(([name, body]) =>
  ['github', 'jekyll', 'mkdocs'].map((target) => [name, target, `#  Title\n\n${body}`]),
);

it.each(cases)('the style fixes keep the blocks of %s (%s)', (_name, target, page) => {
  const fixed = styleFixed(page, { target });
  expect(fixed).not.toBe(page);
  expect(blocksOf(render[target](fixed))).toBe(blocksOf(render[target](page)));
});
