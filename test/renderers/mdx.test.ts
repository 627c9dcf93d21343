import { expect, it } from 'vitest';
import { PITFALLS } from '../support/mdx-pitfalls.js';
import { orFailure, renderJs } from './support/js-engines.js';

// The tests of the rule show that it reports these pages, and that its edits give the mended ones.
it.each(PITFALLS)('$messageId: $page', async ({ page, mended, engine = 'mdx', shows = '[failed]', then = '' }) => {
  expect(await orFailure(renderJs[engine](`${page}\n`))).toContain(shows);
  const html = await renderJs[engine](`${mended}\n`);
  expect(html).not.toContain(shows);
  expect(html).toContain(then);
});
