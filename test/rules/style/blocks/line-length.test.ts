import rule from '../../../../rules/style/blocks/line-length.js';
import { RuleTester } from '../../../support/rule-tester.js';

new RuleTester().run('line-length', rule, {
  valid: [
    { code: 'a b c\n', options: [{ line_length: 0 }] },
    { code: 'abc\u00A0d\n', options: [{ line_length: 2 }] },
    { code: 'a https://example.com/long\n', options: [{ line_length: 10 }] },
    { code: '**[a b c d e f](g)**\n', options: [{ line_length: 10 }] },
    { code: '[a]: b "c d e f g"\n', options: [{ line_length: 10 }] },
    { code: '# a b c d e [f](g)\n', options: [{ line_length: 10 }] },
    { target: 'hugo', code: 'a {{< card "b c d" >}}\n', options: [{ line_length: 10 }] },
    { code: '    a b c d e f g\n', options: [{ line_length: 10, code_blocks: false }] },
    { code: '> abcdefghijklm\n', options: [{ line_length: 10, stern: true }] },
  ],
  invalid: [
    { code: 'a b c d e f g\n[a](b) and [c](d)\n', options: [{ line_length: 10 }], errors: [{ line: 1 }, { line: 2 }] },
    { code: 'a bcdefghijklm\n', options: [{ line_length: 10, stern: true }], errors: [{ line: 1 }] },
    { code: 'abcdefghijklm\n', options: [{ line_length: 10, strict: true }], errors: [{ line: 1 }] },
    { code: '# a b c d\n\n    a b c d\n', options: [{ heading_line_length: 5 }], errors: [{ line: 1 }] },
  ],
});
