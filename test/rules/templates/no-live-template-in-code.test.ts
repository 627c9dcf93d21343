import { join } from 'node:path';
import rule from '../../../rules/templates/no-live-template-in-code.js';
import { folderWith } from '../../support/folder.js';
import { TEST_SHORTCODES } from '../../support/lint.js';
import { RuleTester } from '../../support/rule-tester.js';

const fence = (language, code) => `Text.\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;
const inComments = (language, code) =>
  `Text.\n\n<!-- {% raw %} -->\n\n\`\`\`${language}\n${code}\n\`\`\`\n\n<!-- {% endraw %} -->\n`;
const raw = (text) => `{% raw %}${text}{% endraw %}`;
const REF = '${{ github.ref }}';

const wrapsFence = (language, code) => ({ code: fence(language, code), errors: 1, output: inComments(language, code) });
const wrapsInPlace = (name, page) => ({ name, code: page, errors: 1, output: page.replace(REF, () => raw(REF)) });
const suggests = (code, output) => ({ code, errors: [{ suggestions: [{ messageId: 'escape', output }] }] });

const nunjucksSite = folderWith({ 'eleventy.config.js': 'export default () => ({ markdownTemplateEngine: "njk" });' });
const inNunjucks = { target: undefined, filename: join(nunjucksSite, 'page.md') };

new RuleTester({ target: 'jekyll' }).run('no-live-template-in-code: Liquid and Nunjucks', rule, {
  valid: [
    { name: 'no engine runs', target: 'github', code: fence('yaml', REF) },
    { name: 'site and page variables', code: fence('sh', 'get {{ site.version }} {{ page.os | downcase }}') },
    { name: 'a price', code: fence('text', 'Total: ${{ site.price }}') },
    { name: 'includes', code: fence('liquid', '{% include_relative sample.liquid %}') },
    { name: "a plugin's tag", code: fence('js', '{% github_sample a/b/c.js %}') },
    {
      name: 'an assigned variable',
      code: `{% assign env = site.envs | first %}\n${fence('sh', 'pay ${{ env.cost }}')}`,
    },
    { name: 'a captured sample', code: `{% capture code %}a{% endcapture %}\n${fence('liquid', '{{ code }}')}` },
    { name: 'a loop', code: fence('sh', '{% for v in site.data.all %}\nget {{ v.name }}\n{% else %}\n{% endfor %}') },
    { name: 'a loop over a range', code: fence('sh', '{% for n in (1..3) %}ping {{ n }}\n{% endfor %}') },
    { name: 'a variable that the prose uses', code: 'This is {{ version }}: `get {{ version }}`\n' },
    { name: 'a version that an include may set', code: `{% include top.html %}\n${fence('sh', 'get {{ version }}')}` },
    { name: 'a file of variables', code: `{% include vars.html %}\n${fence('sh', 'get {{ version }}')}` },
    { name: 'a condition that reaches out of the code', code: '```\n{% if a %}\nx\n```\n{% endif %}\n' },
    { name: 'a literal', code: fence('liquid', '{{ "{%" }} if a %} {{ "/a" | relative_url }}') },
    { name: 'raw around the fence', code: `{% raw %}\n${fence('yaml', REF)}{% endraw %}\n` },
    { name: 'raw on the fence lines', code: `{% raw %}\`\`\`yaml\n${REF}\n\`\`\`{% endraw %}\n` },
    { name: 'raw in a span', code: `\`${raw(REF)}\`\n` },
    { name: 'raw in highlight', code: `{% highlight yaml %}\n${raw(REF)}\n{% endhighlight %}\n` },
    { name: 'a Liquid comment', code: `{% comment %}\n${fence('', REF)}{% endcomment %}\n` },
    { name: 'statements hidden from GitHub', code: '<!-- {% if page.a %} -->\nText\n<!-- {% endif %} -->\n' },
    { name: 'two prices, which parse as math', code: 'From ${{ low }} to ${{ high }}.\n' },
    { name: 'a slip in a running tag', code: fence('', '{{ site.version }\n{% include a.md }') },
    { name: "Eleventy's data", target: 'eleventy', code: fence('sh', 'get {{ release.tag }} {% version %}') },
    { name: "Eleventy's front matter", target: 'eleventy', code: `---\ncost: 5\n---\n${fence('yaml', '${{ cost }}')}` },
    { name: 'Nunjucks expressions', ...inNunjucks, code: fence('', '{{ a if b else c }} {{ url("a") }} {{ a + 1 }}') },
  ],
  invalid: [
    {
      code: fence('yaml', `ref: ${REF}\nos: \${{ matrix.os }}`),
      errors: [{ messageId: 'inCode', line: 4, column: 7, endColumn: 23 }],
      output: inComments('yaml', `ref: ${REF}\nos: \${{ matrix.os }}`),
    },
    wrapsFence('yaml', "key: ${{ hashFiles('a.lock') }}"),
    wrapsFence('yaml', `a: ${REF}\ntags: pattern={{version}}`),
    wrapsFence('yaml', '{{- if .Values.on }}\n{{ include "name" . }}\n{{- end }}'),
    wrapsFence('hbs', '{{#each rows}}{{{ cell }}}{{/each}}'),
    wrapsFence('jsx', '<p style={{ margin: 0 }} />'),
    wrapsFence('c', 'int a[2][2] = {{1, 2}, {3, 4}};'),
    wrapsFence('c', 'printf("{%d}", n);'),
    wrapsFence('md', '{{< figure src="a.png" >}}'),
    { ...wrapsFence('sh', 'echo ${#list[@]}'), ...inNunjucks },
    { ...wrapsFence('yaml', 'a: ${{ anything }}'), target: 'eleventy' },
    {
      name: 'CRLF',
      code: fence('', REF).replaceAll('\n', '\r\n'),
      errors: 1,
      output: inComments('', REF).replaceAll('\n', '\r\n'),
    },
    wrapsInPlace('a code span', `Use \`${REF}\`.\n`),
    wrapsInPlace('a tight list', `- a\n  \`\`\`\n  ${REF}\n  \`\`\`\n- b\n`),
    wrapsInPlace('a quote', `> \`\`\`\n> ${REF}\n> \`\`\`\n`),
    wrapsInPlace('an attribute list', `${fence('', REF)}{: #sample}\n`),
    wrapsInPlace('a directive for the next block', `Text.\n\n<!-- prettier-ignore -->\n\n\`\`\`\n${REF}\n\`\`\`\n`),
    wrapsInPlace('fences that kramdown pairs otherwise', `- a\n\`\`\`\nb\n\nc\n\`\`\`\n\n${fence('', REF)}`),
    wrapsInPlace('the excerpt', `\`\`\`\n${REF}\n\`\`\`\n`),
    wrapsInPlace('a tag that is meant to run', fence('yaml', `a: ${REF}\nb: {{ site.version }}`)),
    wrapsInPlace('indented code', `    ${REF}\n`),
    wrapsInPlace('highlight', `{% highlight yaml %}\na: ${REF}\n{% endhighlight %}\n`),
    wrapsInPlace('a captured fence', `{% capture tip %}\n${fence('', REF)}{% endcapture %}\n`),
    wrapsInPlace('a code element', `Use <code>${REF}</code>.\n`),
    wrapsInPlace('a comment', `<!-- ${REF} -->\n`),
    { name: 'braces next to the tag', code: `\`{${REF}}\`\n`, errors: 1, output: `\`${raw(`{${REF}}`)}\`\n` },
    { name: 'math', code: '$$x^{{10}}$$\n', errors: 1, output: `$$x^${raw('{{10}}')}$$\n` },
    { code: 'From `{{` to `}}`.\n', errors: 1, output: `From \`${raw('{{` to `}}')}\`.\n` },
    {
      code: 'Put `{% if a %}` before `{% endif %}`.\n',
      errors: 2,
      output: `Put \`${raw('{% if a %}')}\` before \`${raw('{% endif %}')}\`.\n`,
    },
    {
      code: 'Put `{% raw %}` before `{% endraw %}`.\n',
      errors: 2,
      output: 'Put `{{ "{%" }} raw %}` before `{{ "{%" }} endraw %}`.\n',
    },
    suggests(fence('html', '<p>{{ message }}</p>'), inComments('html', '<p>{{ message }}</p>')),
    { ...suggests(fence('vue', '{{ count }}'), inComments('vue', '{{ count }}')), target: 'eleventy' },
    suggests(
      fence('liquid', '{% if page.a %}{% include b.html %}{% endif %}'),
      inComments('liquid', '{% if page.a %}{% include b.html %}{% endif %}'),
    ),
    suggests('<!-- {% link gone.md %} -->\n', `<!-- ${raw('{% link gone.md %}')} -->\n`),
    {
      name: 'an included file may define the variable',
      code: `{% include top.html %}\n\n\`${REF} {{ tag }}\`\n`,
      errors: 2,
      output: `{% include top.html %}\n\n\`${raw(REF)} {{ tag }}\`\n`,
    },
    {
      name: 'GitHub must not show the wrapper',
      target: ['github', 'jekyll'],
      code: `- \`${REF}\`\n- \`${REF}\`\n`,
      errors: 2,
      output: `<!-- {% raw %} -->\n\n- \`${REF}\`\n- \`${REF}\`\n\n<!-- {% endraw %} -->\n`,
    },
    { ...suggests(`\`${REF}\` {{ site.a }}\n`, `\`${raw(REF)}\` {{ site.a }}\n`), target: ['github', 'jekyll'] },
  ],
});

const hugoSite = folderWith({ 'hugo.toml': '', 'layouts/shortcodes/wrap.html': '<b>{{ .Inner }}</b>' });
const inHugoSite = { filename: join(hugoSite, 'content/page.md') };

new RuleTester({ target: 'hugo', settings: { shortcodes: TEST_SHORTCODES } }).run(
  'no-live-template-in-code: Hugo',
  rule,
  {
    valid: [
      '{{< card >}}\n',
      fence('', '{{</* card */>}}'),
      fence('sh', 'get {{< param "v" >}} {{% latest-version %}} {{< skew current >}}'),
      fence('', '{{< readfile "a.txt" >}}\n{{% include "b.md" %}}'),
      fence('yaml', '{{< manifest "a" >}}'),
      fence('sh', 'curl {{< ref "a.md" >}}'),
      'Install `{{< product >}}`.\n',
      '<!-- Built from {{< param "commit" >}} -->\n',
      '<!-- {{% tab %}} -->\n\nText\n\n<!-- {{% /tab %}} -->\n',
      '<pre>{{< badge "a" >}}</pre>\n',
      { name: 'no Hugo', target: 'github', code: fence('', '{{< card >}}') },
    ],
    invalid: [
      {
        code: fence('', '{{< card "a" >}}'),
        errors: [{ messageId: 'inCode' }],
        output: fence('', '{{</* card "a" */>}}'),
      },
      { code: '`{{<youtube a>}}`\n', errors: 1, output: '`{{</*youtube a*/>}}`\n' },
      {
        code: '<!-- [a]({{% relref "a.md" %}}) -->\n',
        errors: [{ messageId: 'inComment' }],
        output: '<!-- [a]({{%/* relref "a.md" */%}}) -->\n',
      },
      {
        code: '{{< highlight md >}}\n{{< card >}}\n{{< /highlight >}}\n',
        errors: 1,
        output: '{{< highlight md >}}\n{{</* card */>}}\n{{< /highlight >}}\n',
      },
      {
        name: 'a body that is rendered again',
        code: '{{< note >}}\n`{{< card >}}`\n{{< /note >}}\n',
        errors: [{ message: /Move it out of "note"/, suggestions: [] }],
      },
      { name: 'no template', ...inHugoSite, code: '`{{< chart >}}`\n', errors: 1, output: '`{{</* chart */>}}`\n' },
      { name: 'no closing tag', ...inHugoSite, code: '`{{< wrap >}}`\n', errors: 1, output: '`{{</* wrap */>}}`\n' },
      suggests('The `{{< chart >}}` shortcode.\n', 'The `{{</* chart */>}}` shortcode.\n'),
      suggests(fence('', '{{< chart a >}}'), fence('', '{{</* chart a */>}}')),
      suggests(
        fence('md', '{{< tabs >}}{{< param a >}}{{< /tabs >}}'),
        fence('md', '{{</* tabs */>}}{{</* param a */>}}{{</* /tabs */>}}'),
      ),
      suggests('<!-- {{< chart >}} -->\n', '<!-- {{</* chart */>}} -->\n'),
      { ...suggests('`{{< card >}}`\n', '`{{</* card */>}}`\n'), target: ['hugo', 'github'] },
    ],
  },
);
