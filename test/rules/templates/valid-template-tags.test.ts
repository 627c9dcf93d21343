import { join } from 'node:path';
import { expect, it } from 'vitest';
import rule from '../../../rules/templates/valid-template-tags.js';
import { folderWith } from '../../support/folder.js';
import { messagesOf } from '../../support/lint.js';
import { RuleTester } from '../../support/rule-tester.js';

const site = folderWith({ 'eleventy.config.js': 'export default () => ({ markdownTemplateEngine: "njk" });' });
const inNunjucks = { target: undefined, filename: join(site, 'page.md') };
const fault = (code, messageId, line = 1) => ({ code, errors: [{ messageId, line }] });

new RuleTester({ target: 'jekyll' }).run('valid-template-tags', rule, {
  valid: [
    '{% if a %}\n{% for b in c %}{{ b }}{% else %}{% endfor %}\n{% elsif d %}\n{% else %}\n{% endif %}\n',
    '{%- case a -%}{% when 1 %}{% else %}{%-endcase-%}\n',
    '{% raw %}{{ a {% if %}{% endraw -%}\n',
    '{% comment %}{% endif %}{% else %}{% endcomment %}\n',
    '{% include {{ page.part }} %} {% assign a = "{%" %} {{ "{{" }} a }} {% # a {% %}\n',
    '{% liquid\nif a\n  echo a\nendif %}\n',
    { name: 'plugins', code: '{% seo %}{% endpoint a %}{% tabs %}{% else %}{% endtabs %}\n' },
    { name: 'no engine runs', target: 'github', code: '{% if a %} {{ b\n' },
    {
      name: 'liquidjs',
      target: 'eleventy',
      code: '{{ "}}" }}{% comment %}{% if %}{% endcomment %}{% raw %}{%- endraw %}',
    },
    {
      name: 'Nunjucks',
      ...inNunjucks,
      code: '{% set a = "%}" %}{% set b %}{% set c = 1 %}{% endset %}{% asyncEach a in b %}{% endeach %}{# {{ #}\n',
    },
    { name: 'Nunjucks with no site in sight', target: 'eleventy', code: '{% if a %}{% elif b %}{% endif %}\n' },
    { name: 'a switch', ...inNunjucks, code: '{% switch a %}{% case 1 %}{% default %}{% endswitch %}\n' },
    '[//]: # (@block a)\n\nText\n\n[//]: # (@endblock)\n',
    '[//]: # (@block a)\n\nText\n\n[//]: # (@end)\n\n[//]: # (@end)\n\n[//]: # (@blocker)\n',
    '```\n[//]: # (@block a)\n```\n',
  ],
  invalid: [
    { code: 'A {{ b\n\nC {{ d }}\n', errors: [{ messageId: 'unterminated', line: 1, column: 3, endColumn: 5 }] },
    fault('{% if a }\nText\n{% endif %}\n', 'unterminated'),
    fault('{{ a } b }}\n', 'braceInOutput'),
    fault('{% %}\n', 'nameless'),
    fault('{% raw %}\n{%- endraw %}\n', 'trimmedRawEnd', 2),
    fault('{% for a in b %}\n{% if a %}\n{% else %}\n{% endfor %}\n', 'unclosed', 2),
    fault('{% raw %}\n', 'unclosed'),
    fault('{% highlight js %}\n', 'unclosed'),
    fault('{% comment %}\n{% if a %}\n{% endcomment %}\n', 'unclosed', 2),
    fault('{% tab %}{% endtab %}\n{% tab %}\n', 'unclosed', 2),
    fault('Text\n{% endif %}\n', 'stray', 2),
    fault('{% if a %}\n{% endfor %}\n', 'wrongEnd', 2),
    fault('{% if a %}\n{% end if %}\n', 'wrongEnd', 2),
    fault('{% if a %}\n{% for b in c %}\n{% endif %}\n{% endfor %}\n', 'crossed', 3),
    { ...fault('{% macro a() %}\n', 'unclosed'), target: 'eleventy' },
    fault('{% else %}\n', 'strayBranch'),
    fault('{% if a %}\n{% when 1 %}\n{% endif %}\n', 'strayBranch', 2),
    fault('{% if a %}\n{% elif b %}\n{% endif %}\n', 'wrongElseIf', 2),
    { ...fault('{% if a %}\n', 'unclosed'), name: 'once for two engines', target: ['jekyll', 'eleventy'] },
    { ...fault('{% if a %}\n{% elsif b %}\n{% endif %}\n', 'wrongElseIf', 2), ...inNunjucks },
    { ...fault('## Title {#id}\n\n{# note #}\n', 'unterminated'), ...inNunjucks },
    { ...fault('{{ a }} b #}\n', 'strayCommentEnd'), ...inNunjucks },
    { ...fault('[//]: # (@block a)\n\nText\n', 'unclosedMarker'), target: 'github' },
    fault('Text\n\n[//]: # (@endblock)\n', 'strayMarker', 3),
  ],
});

it('leaves a broken sample to no-live-template-in-code, when that is on', () => {
  const idsOf = (rules) =>
    messagesOf('{% if a %}\nWrite `{% if %}` or `{{`.\n{% endif %}\n', { target: 'jekyll', rules }).map(
      ({ ruleId }) => ruleId,
    );
  expect(idsOf(['valid-template-tags'])).toEqual(['valid-template-tags', 'valid-template-tags']);
  expect(idsOf(['valid-template-tags', 'no-live-template-in-code'])).toEqual(Array(2).fill('no-live-template-in-code'));
});
