import rule from '../../../rules/html/lowercase-html-tags.js';
import { RuleTester } from '../../support/rule-tester.js';

new RuleTester({ target: 'classic' }).run('lowercase-html-tags', rule, {
  valid: ['<div CLASS="a">\n<P>b</P>\n</div>\n', 'A <B>b</B> `<DIV>`\n', { target: 'github', code: '<DIV>a</DIV>\n' }],
  invalid: [
    { code: '<DIV ID="A">\n<P>b</P>\n</DIV>\n', output: '<div ID="A">\n<P>b</P>\n</div>\n', errors: [{ line: 1 }] },
    { code: '<div>\na\n</Div>\n', output: '<div>\na\n</div>\n', errors: [{ line: 3 }] },
    { target: ['github', 'classic'], code: '<HR>\n', output: '<hr>\n', errors: 1 },
  ],
});
