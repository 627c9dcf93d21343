import { expect, it } from 'vitest';
import { messagesOf } from '../support/lint.js';
import { byAddress, pageOfLinks } from '../support/site-links.js';
import { FRAGMENTS, HEADINGS } from './support/built-site.js';
import { render } from './support/engines.js';

it('knows the heading IDs of pandoc', () => {
  // Without the extension `smart`, the dashes stay in the ID.
  const fragments = [...FRAGMENTS.filter((each) => each !== '#a----b'), '#héllo-wörld_x-日本', '#launch-1', '#fn1'];
  const page = pageOfLinks(HEADINGS, fragments);
  const html = render.pandoc(page);
  const dead = fragments.filter((fragment) => !new RegExp(` (?:id|name)="${fragment.slice(1)}"`).test(html));
  const reported = Object.keys(byAddress(messagesOf(page, { target: 'pandoc', rules: ['no-broken-link'] }), page));
  expect(reported).toEqual(dead);
});
