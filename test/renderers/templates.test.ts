import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lintText } from '../../src/index.js';
import { folderWith } from '../support/folder.js';
import { fixed, messagesOf } from '../support/lint.js';
import { render, runEngine } from './support/engines.js';
import { proves } from './support/proof.js';

const rule = 'no-live-template-in-code';
const REF = '${{ github.ref }}';

for (const [name, page] of Object.entries({
  'a fence': `Text\n\n\`\`\`\nref: ${REF}\n\`\`\`\n`,
  'a code span': `Use \`${REF}\`.\n`,
  'a tight list': `- a\n  \`\`\`\n  ${REF}\n  \`\`\`\n- b\n`,
})) {
  proves(`Liquid eats an expression in ${name}`, {
    rule,
    on: ['jekyll', 'eleventy'],
    page,
    hasFault: (html) => !html.includes(REF),
  });
}

proves('a tag beside the sample still runs', {
  rule,
  on: ['jekyll', 'eleventy'],
  page: `{% assign v = 2 %}\n\n\`\`\`\n${REF} v{{ v }}\n\`\`\`\n`,
  hasFault: (html) => !html.includes(`${REF} v2`),
});

proves('a sentence names raw', {
  rule,
  on: ['jekyll', 'eleventy'],
  page: 'Put `{% raw %}` before `{% endraw %}`.\n',
  hasFault: (html) => !html.includes('{% raw %}</code>') || !html.includes('{% endraw %}</code>'),
});

proves('Hugo runs a sample', {
  rule,
  on: ['hugo'],
  page: '```\n{{< card a >}}\n```\n',
  hasFault: (html) => !html.includes('{{&lt; card a &gt;}}'),
});

proves('Hugo runs a sample in a body that it renders twice', {
  rule,
  on: ['hugo'],
  page: '{{< note >}}\nUse `{{< card a >}}`.\n{{< /note >}}\n',
  mended: 'Use `{{</* card a */>}}`.\n',
  hasFault: (html) => !html.includes('{{&lt; card a &gt;}}'),
});

it(`${rule}: a link in a comment stops Hugo's build`, () => {
  const page = '<!-- {{< ref "removed.md" >}} -->\n';
  expect(() => render.hugo(page)).toThrow('REF_NOT_FOUND');
  expect(render.hugo(fixed(page, { target: 'hugo', rules: [rule] }))).toContain('<!--');
});

it(`${rule}: Jekyll's highlight shows the sample`, () => {
  const page = `---\n---\n{% highlight text %}\nref: ${REF}\n{% endhighlight %}\n`;
  const site = folderWith({ 'before.md': page, 'after.md': fixed(page, { target: 'jekyll', rules: [rule] }) });
  runEngine('jekyll', ['build', '--disable-disk-cache', '--source', site, '--destination', join(site, '_site')]);
  expect(readFileSync(join(site, '_site/before.html'), 'utf8')).toContain('ref: $</code>');
  expect(readFileSync(join(site, '_site/after.html'), 'utf8')).toContain(`ref: ${REF}</code>`);
});

proves('an open tag swallows text', {
  rule: 'valid-template-tags',
  on: ['jekyll'],
  page: 'From {{ site.a\n\nLost words {{ site.b }}\n',
  mended: 'From {{ site.a }}\n\nLost words {{ site.b }}\n',
  hasFault: (html) => !html.includes('Lost words'),
});

it.each(['{{ a } b }}', '{% raw %}{%- endraw %}', '{% highlight %}'])(
  'valid-template-tags: Liquid refuses %s',
  (page) => {
    expect(() => render.jekyll(page)).toThrow('Liquid syntax error');
    expect(messagesOf(page, { target: 'jekyll', rules: ['valid-template-tags'] })).toHaveLength(1);
  },
);

proves('a tag shows as source', {
  rule: 'no-template-syntax',
  on: ['github', 'mkdocs', 'pandoc'],
  page: 'Get {{ site.version }}.\n',
  mended: 'Get 2.1.\n',
  hasFault: (html) => html.includes('{{'),
});

const mkdocs = { rule: 'valid-mkdocs-block', on: ['mkdocs'] };
const lacksBody = (html) => !/class="(?:admonition-title|tabbed-content)">(?:(?!<\/div>)[^])*Body/.test(html);

for (const [name, page] of Object.entries({
  'a body indented by 2': '!!! note\n  Body\n',
  'a tab with no indent': '=== "A"\nBody\n',
  'a line that falls out': '!!! note\n    The\n  Body\n',
  'code that falls out': '!!! note\n    ```\nBody\n    ```\n',
  'an indented header': 'Text\n\n  !!! note\n      Body\n',
  'a header in a narrow list item': '1. Item\n\n   !!! note\n       Body\n',
  'a header that touches its item': '- Item\n    !!! note\n        Body\n',
  'single quotes': "!!! note 'Title'\n    Body\n",
})) {
  proves(name, { ...mkdocs, page, hasFault: lacksBody });
}

proves('a title with no quotes', {
  ...mkdocs,
  page: '!!! note Mind the gap\n    Body\n',
  mended: '!!! note "Mind the gap"\n    Body\n',
  hasFault: (html) => !html.includes('>Mind the gap<'),
});

proves('a div in a body', {
  ...mkdocs,
  page: '!!! note\n    <div class="wide" markdown>\n    - a\n    - b\n    </div>\n',
  hasFault: (html) => html.includes('<p><div') || !html.includes('<li>'),
});

it.each([
  ['[]', true],
  ['[admonition]', false],
])('valid-mkdocs-block: an admonition with the extensions %s', async (extensions, showsAsText) => {
  const page = '!!! note\n    Body\n';
  const site = folderWith({
    'mkdocs.yml': `site_name: A\nmarkdown_extensions: ${extensions}\n`,
    'docs/index.md': page,
  });
  runEngine('mkdocs', ['build', '--config-file', join(site, 'mkdocs.yml')]);
  expect(readFileSync(join(site, 'site/index.html'), 'utf8').includes('<p>!!! note')).toBe(showsAsText);
  const { messages } = await lintText(page, { filename: join(site, 'docs/index.md'), config: false });
  expect(messages.map(({ messageId }) => messageId)).toEqual(showsAsText ? ['extensionOff'] : []);
});
