import { describe, expect, it } from 'vitest';
import { styleFixed, styleMessagesOf } from '../../support/style.js';

describe('the style rules together', () => {
  it.each([
    ['lists that only their bullets part', '# T\n\n- a\n* b\n', '# T\n\n- a\n- b\n'],
    [
      'a list that is wrong in every way',
      '# T\ntext\n *  a \n *  b\n\t  + c\n\n\n1.  d\n3.  e',
      '# T\n\ntext\n\n* a\n* b\n  * c\n\n1. d\n2. e\n',
    ],
    ['a long run of blank lines', `# T\n${'\n'.repeat(5000)}a\n`, '# T\n\na\n'],
  ])('settle on %s', (_name, page, fixed) => {
    expect(styleFixed(page, { recommended: true })).toBe(fixed);
    expect(styleMessagesOf(fixed, { recommended: true })).toEqual([]);
  });

  it('do not undo each other over an indented list in a quote', () => {
    const rules = { 'ul-indent': { start_indented: true }, 'no-multiple-space-blockquote': {} };
    expect(styleFixed('>  - a\n', { rules })).toBe('> - a\n');
  });

  it.each([
    ['hugo', '# T\n\n{{< raw >}}\n#a \n\n\n *  b\tc\n{{< /raw >}}\n'],
    ['jekyll', '# T\n\n{% highlight make %}\n#a \n\n\n *  b\tc\n{% endhighlight %}\n'],
    ['github', '---\nlist: \n\n\n *  b\tc\n---\n\n# T\n\n$$\n#a \n\n\n *  b\tc\n$$\n'],
  ])('find nothing in text that is not Markdown (%s)', (target, page) => {
    expect(styleMessagesOf(page, { target })).toEqual([]);
  });

  it('name a title pattern that is no regular expression', () => {
    const [message] = styleMessagesOf('---\na: b\n---\n', { rules: { 'single-title': { front_matter_title: '(' } } });
    expect(message.message).toContain('front_matter_title is not a regular expression');
  });
});
