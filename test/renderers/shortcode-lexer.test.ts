import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PLAIN_DIALECT } from '../../src/document/dialect.js';
import { Document } from '../../src/document/document.js';
import { shortcodeSite } from '../support/shortcode-site.js';
import { BuildFailure, runEngine } from './support/engines.js';

const PIECES = [
  'a',
  'b=c',
  'd="e f"',
  '"g"',
  '`h`',
  'i=`j k`',
  "'l'",
  '-m.n',
  'o=p/q',
  '"r\\"s"',
  '\\"t\\"',
  '\\',
  ',',
  '"',
];

const ODD_TAGS = [
  ...PIECES.flatMap((first, at) => PIECES.slice(at, at + 4).map((second) => `${first} ${second}`)),
  ...['a = "b"', 'a = "b" c = "d"', 'a = "b" c="d"', 'a="b" c = "d"', 'a = "b" c', 'a\n=\n"b"', '"a"="b"', '="b"'],
  ...[
    'a="b"c="d"',
    'a="b" a="c"',
    'a=b\u00a0c',
    'a=\u00a0"b"',
    'a="b\nc"',
    'a=`b\n\nc`',
    'a="b\\\\"',
    'a="\\`"',
    'a=\\b',
  ],
  ...['a/b', './a', 'a#b', 'é', '²', 'a=“b”', 'a=“b c”', '">}}"', '"{{< y >}}"', 'a==b', '\r\n\r\na', '\va'],
];

const CALLS = [
  ...ODD_TAGS.map((parameters) => `{{< x ${parameters} >}}a{{< /x >}}`),
  ...['{{</x>}}', '{{< / x >}}', '{{< / >}}', '{{<\n/x >}}', '{{< /x a >}}', '{{% /x %}}', '{{< /y >}}'].map(
    (closing) => `{{< x >}}a${closing}`,
  ),
  ...['{{< x / >}}', '{{< x "a"/>}}', '{{< x a=b/>}}', '{{< x /%}}', '{{< x / }}', '{{< x.y />}}', '{{< >}}'],
  ...['{{</**/>}}', '{{</*/>}}', '{{</* , */%}}', '{{%/* a\n\nb */%}}'].map((escape) => `{{< x />}} ${escape}`),
];

function parametersForHugo(page: string) {
  const { root } = shortcodeSite({
    'content/page.md': page,
    'layouts/shortcodes/x.html': '@@{{ jsonify .Params }}@@{{ .Inner }}',
  });
  try {
    runEngine('hugo', ['--source', root]);
  } catch (error) {
    if (error instanceof BuildFailure) return 'rejected';
    throw error;
  }
  return JSON.parse(readFileSync(join(root, 'public/page/index.html'), 'utf8').split('@@')[1]) ?? [];
}

function parametersForLexer(page: string) {
  const { templates } = new Document(page, { ...PLAIN_DIALECT, shortcodes: 'live', templates: 'none' });
  if (templates.shortcodeFaults.length + templates.strayShortcodeTags.length > 0) return 'rejected';
  const { parameters } = templates.shortcodes[0];
  if (parameters[0]?.name === undefined) return parameters.map(({ value }) => value);
  return Object.fromEntries(parameters.map(({ name, value }) => [name, value]));
}

it.each(CALLS)('reads %j as Hugo does', (call) => {
  const page = `---\n---\n${call}\n`;
  expect(parametersForLexer(page)).toEqual(parametersForHugo(page));
});
