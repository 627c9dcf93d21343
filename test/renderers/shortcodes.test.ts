import { proves } from './support/proof.js';

proves('two blocks share a paragraph', {
  rule: 'no-adjacent-shortcodes',
  on: ['hugo'],
  page: '{{< card "a" >}}\n{{< card "b" >}}\n',
  hasFault: (html) => html.includes('<p><div'),
});
