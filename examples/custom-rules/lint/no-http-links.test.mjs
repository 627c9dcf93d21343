import { describe, it } from 'node:test';
import { RuleTester } from 'mdproof';
import rule from './no-http-links.mjs';

RuleTester.describe = describe;
RuleTester.it = it;

new RuleTester().run('no-http-links', rule, {
  valid: [
    '[Home](https://example.com)',
    '[Preview](http://localhost:1313)',
    '`[Code](http://example.com)`',
    { code: '[Wiki](http://wiki.example)', options: [{ allow: ['wiki.example'] }] },
  ],
  invalid: [
    {
      code: 'See [the site](http://example.com).',
      errors: [{ messageId: 'insecure', data: { url: 'http://example.com' }, line: 1, column: 5 }],
      output: 'See [the site](https://example.com).',
    },
  ],
});
