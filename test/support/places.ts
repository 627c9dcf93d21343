/** One line of inline text in each kind of place where it can stand, with the target that knows that place. */
export const PLACES: [name: string, target: string, wrap: (text: string) => string][] = [
  ['a list', 'github', (text) => `* one\n  * ${text}\n* two\n`],
  ['a quote', 'github', (text) => `> One\n> ${text}\n> two\n`],
  ['a table', 'github', (text) => `| a | b |\n| - | - |\n| \`c\` |${text}|\n`],
  ['a heading', 'github', (text) => `## ${text}\n`],
  ['a footnote', 'github', (text) => `One[^1]\n\n[^1]: ${text}\n`],
  ['a page with CRLF', 'github', (text) => `One\r\n${text}\r\ntwo\r\n`],
  ['an admonition', 'mkdocs', (text) => `!!! note\n\n    ${text}\n`],
  ['a container', 'vitepress', (text) => `::: tip\n${text}\n:::\n`],
  ['a component', 'mdx', (text) => `<Card title="a_b *c">\n  ${text}\n</Card>\n`],
  ['a shortcode body', 'hugo', (text) => `{{% box %}}\n${text}\n{{% /box %}}\n`],
  ['a shortcode body on one line', 'hugo', (text) => `{{< note >}}${text}{{< /note >}}\n`],
  ['an element with markdown="1"', 'jekyll', (text) => `<aside markdown="1">\n  ${text}\n</aside>\n`],
];

/** The places whose text is no Markdown. */
const HIDING_PLACES: typeof PLACES = [
  ['a fence', 'github', (text) => `~~~\n${text}\n~~~\n`],
  ['a code span', 'github', (text) => `One \`\`\`\` ${text} \`\`\`\` two\n`],
  ['a code element', 'github', (text) => `One <code>${text}</code> two\n`],
  ['display math', 'github', (text) => `$$\n${text}\n$$\n`],
  ['a comment', 'github', (text) => `One <!-- ${text} --> two\n`],
  ['an attribute', 'github', (text) => `One <img alt='${text}'> two\n`],
  ['front matter', 'hugo', (text) => `---\ntitle: ${text}\n---\n`],
  ['a raw shortcode body', 'hugo', (text) => `{{< raw >}}${text}{{< /raw >}}\n`],
  ['a Liquid tag', 'jekyll', (text) => `One {% include a.css b='${text}' %} two\n`],
  ['an MDX expression', 'mdx', (text) => `One {'${text}'} two\n`],
];

const settings = { shortcodes: { note: 'markdown', raw: 'raw' } };

/** Invalid cases with one finding in each place. Without `right` there is no fix. */
export const inEveryPlace = (wrong: string, right?: string) =>
  PLACES.map(([place, target, wrap]) => ({
    name: `${wrong} in ${place}`,
    target,
    settings,
    code: wrap(wrong),
    output: right === undefined ? null : wrap(right),
    errors: 1,
  }));

/** Valid cases. */
export const outOfSight = (wrong: string) =>
  HIDING_PLACES.map(([place, target, wrap]) => ({ name: `${wrong} in ${place}`, target, settings, code: wrap(wrong) }));

/** An invalid case with one finding of a kind. It has a fix if `edit` is a text, and else these suggestions. */
export const reports = (messageId: string, code: string, edit: string | string[] = [], target = 'github') => ({
  code,
  target,
  ...(typeof edit === 'string'
    ? { output: edit, errors: [{ messageId }] }
    : { errors: [{ messageId, ...(edit.length > 0 && { suggestions: edit.map((output) => ({ output })) }) }] }),
});

export const on = (target: string, ...pages: string[]) => pages.map((code) => ({ code, target }));
