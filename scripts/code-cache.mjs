// Runs the built command on a few typical pages, and saves the bytecode of every function that this called.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { cacheFile, entries, script } from '../dist/load.js';

const PAGE = `---
title: Page
---

# Title

<!-- A comment -->

Some *text* with \`<code>\`, <kbd>HTML</kbd>, a [link](page.md#title), ![an image](missing.png) and [a label][site].

- An item
  > with a **quote**

| A | B |
| - | - |
| 1 | <br> |

\`\`\`sh
echo {{ value }}
\`\`\`

<div class="note">
# Heading
</div>

{{< figure src="a.png" >}}
{{< ref "page.md" >}}

## A \`coded\` heading {#own}

1. See [that](#a-coded-heading), [this](other.md#none) and [another](/other/#title), or **bold **text_.
2. A <a href="../gone/">link</a>, $x$ and [a remark]

   - A [nested] (page.md) item

!!! note

    See https://example.com/a_b, ~~not~~ this[^note] &amp; \\* that.

<details markdown="1">
<summary>More</summary>

    <p>Indented</p>

</details>

[^note]: A footnote.

{% include note.html %}

{{% note %}}
A _body_.
{{% /note %}}

[site]: https://example.com
`;

const YAML = `# A comment
title: 'Site'
exclude: [a, "b"]
defaults:
  - scope:
      path: docs
    values: { layout: page, order: 1 }
description: >-
  Text
`;

// What most runs need. Each byte of the cache is loaded at every start, so rarer code is compiled when it is called.
const FILES = {
  '.git/HEAD': '',
  '.gitignore': 'public/\n*.log\n',
  'README.md': PAGE,
  'hugo/hugo.toml': 'title = "Site"\n[markup.goldmark.renderer]\nunsafe = true\n',
  'hugo/layouts/shortcodes/note.html': '{{ $kind := .Get 0 }}{{ if $kind }}<div>{{ .Inner }}</div>{{ end }}\n',
  'hugo/content/page.md': PAGE,
  'hugo/content/other.md': PAGE,
  'jekyll/_config.yml': YAML,
  'jekyll/page.md': PAGE,
  'mkdocs/mkdocs.yml': 'site_name: Site\nmarkdown_extensions: [admonition, attr_list]\n',
  'mkdocs/docs/page.md': PAGE,
};

const PRESETS = ['--preset', 'recommended', '--preset', 'markdownlint'];

const folder = mkdtempSync(join(tmpdir(), 'mdproof-build-'));
for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

process.on('exit', (code) => {
  rmSync(folder, { recursive: true });
  writeFileSync(cacheFile, script.createCachedData());
  // The pages have errors. Any other exit code means that the build is broken.
  process.exitCode = code === 1 ? 0 : 1;
});
process.argv.splice(2, Infinity, '--no-config', '--concurrency', '1', ...PRESETS, folder);
entries.cli();
