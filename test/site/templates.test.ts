import { expect, it } from 'vitest';
import { describeTemplate } from '../../src/generators/hugo/shortcodes/describe-template.js';
import { parseGoTemplate } from '../../src/generators/hugo/shortcodes/go-template.js';

const PARTIALS = {
  frame: '<section>{{ with .title }}<h2>{{ . }}</h2>{{ end }}{{ .content }}</section>',
  loop: '{{ partial "loop" . }}',
  value: '<p>{{ return 1 }}',
};

const infoOf = (source) => describeTemplate(source, (name) => PARTIALS[name] && parseGoTemplate(PARTIALS[name]));

it.each([
  ['{{/* <span> */}}{{- $a := .Get 0 -}}\n<!-- a --><style>p > b {}</style><div></div>', 'block'],
  ['{{ if .Get 0 }}<figure>{{ else if .Get 1 }}<table>{{ else }}{{ errorf "no" }}{{ end }}', 'block'],
  ['{{ partial "frame" (dict "title" "a") }}', 'block'],
  [`<div ${'{{ with .Get "a" }}a="{{ . }}" {{ end }}'.repeat(40)}></div>`, 'block'],
  ['<iframe src="{{ .Get 0 }}"></iframe>', 'inline'],
  ['{{ .Site.Params.version }}', 'inline'],
  ['{{ .Get 0 | lower }}', 'inline'],
  ['{{ if .Inner }}{{ end }}', 'inline'],
  ['{{ if .Get 0 }}<div></div>{{ else }}<span></span>{{ end }}', undefined],
  ['{{ with .Get 0 }}<a href="{{ . }}">{{ end }}<div></div>', undefined],
  ['{{ .Get 0 | safeHTML }}', undefined],
  ['{{ readFile (.Get 0) | markdownify }}', undefined],
  ['<{{ .Get "tag" }} class="a">', undefined],
  ['{{ partial "elsewhere" . }}<div>', undefined],
  ['{{ partial "loop" . }}', undefined],
  ['{{ partial "value" . }}', undefined],
  ['<div>{{ if }', undefined],
])('the output of %j is %s', (source, output) => {
  expect(infoOf(source).output).toBe(output);
});

it.each([
  ['<div></div>', { body: 'none', isPaired: false }],
  ['<div>{{ .Inner | markdownify }}</div>', { body: 'markdown', bodyIndent: 'kept', loneParagraph: 'dropped' }],
  [
    '{{ $o := dict "display" "block" }}{{ $.Page.RenderString $o .InnerDeindent }}',
    { bodyIndent: 'removed', loneParagraph: 'kept' },
  ],
  [
    '{{ with trim .Inner "\\n" }}<span>{{ markdownify . }}</span>{{ end }}',
    { bodyIndent: 'kept', inlineWrapper: 'span' },
  ],
  [
    '{{ $c := .Inner }}{{ $c = $c | strings.TrimSpace | markdownify }}{{ $c }}',
    { body: 'markdown', bodyIndent: undefined },
  ],
  [
    '<p>{{ .Inner | markdownify | replaceRE "</?p>" "" | safeHTML }}</p>',
    { body: 'markdown', inlineWrapper: undefined },
  ],
  ['{{ partial "frame" (dict "content" (.Inner | markdownify)) }}', { body: 'markdown', output: 'block' }],
  ['{{ partial "elsewhere" (dict "content" (.Inner | markdownify)) }}', { body: 'markdown' }],
  ['<a title="{{ .Inner }}">{{ .Inner | markdownify }}</a>', { body: 'markdown', inlineWrapper: undefined }],
  [
    '<div class="overflow-auto">\n  {{ .Inner | safeHTML }}\n</div>\n',
    { body: 'printed', lineEndsToLeaveHtml: 1, swallowsNextLine: false },
  ],
  ['<div>\n\n{{ .Inner }}\n</div>\n{{- /**/ -}}\n', { lineEndsToLeaveHtml: 0, swallowsNextLine: true }],
  ['<div class="mermaid {{ .Get 0 }}">{{ .Inner }}</div>', { body: 'raw' }],
  ['```html\n<div>{{ .Inner }}</div>\n```\n<https://example.com>', { body: 'raw', printsHtml: false }],
  ['<span>\\({{ .Inner }}\\)</span>', { body: 'raw' }],
  ['`a`: {{ .Inner }}', { body: 'printed' }],
  ['{{ highlight (trim .Inner "\\n") (.Get 0) "" }}', { body: 'raw' }],
  ['{{ printf "```sh\\n%s\\n```" .Inner | markdownify }}', { body: 'raw' }],
  ['{{ range (.Inner | transform.Unmarshal) }}<li>{{ .name }}</li>{{ end }}', { body: 'raw' }],
])('%j gives %j', (source, expected) => {
  expect(infoOf(source)).toMatchObject(expected);
});

it.each([
  '{{ if .Get "md" }}{{ .Inner | markdownify }}{{ else }}{{ .Inner }}{{ end }}',
  '{{ $c := .Inner }}{{ if .Get "md" }}{{ $c = markdownify $c }}{{ end }}{{ $c }}',
  '{{ .Parent.Scratch.Add "tabs" (dict "content" .Inner) }}',
  '{{ partial "elsewhere" (dict "content" .Inner) }}',
  '{{ range split .Inner "<--->" }}{{ . | markdownify }}{{ end }}',
  '{{ .Page.RenderString (dict "markup" "org") .Inner }}',
  '{{ $_hugo_config := `{ "version": 1 }` }}<div>{{ .Inner }}</div>',
  '<div>{{ if .Inner }}{{ partial "elsewhere" . }}{{ end }}</div>',
])('does not guess what %j does with its body', (source) => {
  const { isPaired, body } = infoOf(source);
  expect([isPaired, body]).toEqual([true, undefined]);
});

it('gives up on a template with too many paths or levels', () => {
  const paths = Array.from({ length: 40 }, (_, at) => `{{ if .a }}<x${at}>{{ end }}`).join('');
  expect(infoOf(`<div>${paths}`)).toEqual({ isPaired: false, body: 'none' });
  expect(infoOf(`{{ ${'('.repeat(10_000)} }}`)).toEqual({});
});
