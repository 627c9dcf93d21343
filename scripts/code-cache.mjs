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

[site]: https://example.com
`;

const FILES = { 'README.md': PAGE, 'site/hugo.toml': 'title = "Site"\n', 'site/content/page.md': PAGE };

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
process.argv.splice(2, Infinity, '--no-config', '--concurrency', '1', folder);
entries.cli();
