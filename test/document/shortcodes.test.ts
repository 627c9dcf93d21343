import { expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';

const live = (text: string) => new Document(text, { ...PLAIN_DIALECT, shortcodes: 'live', templates: 'none' });

it.each(['{{< a “b” >}}\n# c\n{{< /a >}}', '{{< a >}}\n# c\n{{< /a %}}', '{{< a b=c>}}\n# c\n{{< /a >}}'])(
  'keeps the body of %j hidden though a tag is broken',
  (text) => {
    const { templates, masked } = live(text);
    expect([templates.shortcodeFaults.length, templates.strayShortcodeTags.length]).toEqual([1, 0]);
    expect(masked).not.toContain('#');
  },
);

it('makes no call of a broken tag that has no partner', () => {
  expect(live('{{< a , >}} {{< b >}}').shortcodes.map(({ name }) => name)).toEqual(['b']);
});

it('reads parameters with their places', () => {
  const document = live('{{< a b="c \\"d\\"" \\\n  e=`f` g=h/i >}}');
  const { parameters } = document.shortcodes[0];
  expect(parameters.map(({ name, value, valueRange }) => [name, value, document.getText(valueRange)])).toEqual([
    ['b', 'c "d"', 'c \\"d\\"'],
    ['e', 'f', 'f'],
    ['g', 'h/i', 'h/i'],
  ]);
});
