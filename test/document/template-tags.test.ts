import { describe, expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';

const read = (text, templates) => new Document(text, { ...PLAIN_DIALECT, templates });

describe('the extent of a tag', () => {
  it.each([
    ['liquid', '{{ "}}" }} {{ it\'s }} {{ b\'s }}', ['{{ "}}" }}', "{{ it's }}", "{{ b's }}"]],
    ['liquid', '{% a "%}" %}', ['{% a "%}']],
    ['nunjucks', '{% a "%}" %}', ['{% a "%}" %}']],
    ['liquid', '{% include {{ a }} %}', ['{% include {{ a }} %}']],
    ['guessed', '{% include {{ a }} %}', ['{% include {{ a }} %}']],
    ['liquid', '{{ a\n\n{{ b }} {% c {% d %}', ['{{', '{{ b }}', '{%', '{% d %}']],
    ['guessed', '{{ a\n\nb }} {{ `c` }} `{{ d }}`', []],
    ['liquid', '{# a #}', []],
    ['nunjucks', '{#id} {# {{ #} #}', ['{#', '{# {{ #}', '#}']],
    ['liquid', '{% raw %}{% raw %}{% endraw %}{{ a }}', ['{% raw %}', '{% endraw %}', '{{ a }}']],
    ['nunjucks', '{% raw %}{% raw %}{% endraw %}{{ a }}{% endraw %}', ['{% raw %}', '{% endraw %}']],
    ['liquid', '{% verbatim %}{{ a }}{% endverbatim %}', ['{% verbatim %}', '{{ a }}', '{% endverbatim %}']],
  ])('%s: %j', (templates, text, expected) => {
    const document = read(text, templates);
    expect(document.templateTags.map((tag) => document.getText(tag))).toEqual(expected);
  });
});

describe('the partner of a tag', () => {
  it.each([
    ['liquid', '{% if a %}{% comment %}{% endif %}{% endcomment %}{% endif %}', [4, 3, -1, 1, 0]],
    ['nunjucks', '{% set a %}{% set b = 1 %}{% endset %}', [2, -1, 0]],
    ['nunjucks', '{% asyncEach a in b %}{% ifAsync a %}{% endif %}{% endeach %}', [3, 2, 1, 0]],
  ])('%s: %j', (templates, text, expected) => {
    const tags = read(text, templates).templateTags;
    expect(tags.map(({ partner }) => tags.indexOf(partner))).toEqual(expected);
  });
});
