import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const WORDS = 'a cluster member keeps each key in its log until the leader has sent a newer value to every peer'.split(
  ' ',
);

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const words = (seed, count) => times(count, (at) => WORDS[(seed * 7 + at * (1 + (seed % 5))) % WORDS.length]).join(' ');

/** The blocks of an ordinary documentation page. `link` is the name of a page beside it. */
const BLOCKS = [
  (seed, link) => `See [${words(seed, 2)}](${link}#step-0), where *${words(seed, 2)}* is \`${words(seed, 1)}\`.`,
  (seed) => `\`\`\`sh\n${times(5, (at) => `tool --step ${at} ${words(seed + at, 5)}`).join('\n')}\n\`\`\``,
  (seed) => times(4, (at) => `- **${words(seed + at, 2)}**: ${words(seed + at, 9)}`).join('\n'),
  (seed) => `| Key | Use |\n| --- | --- |\n${times(4, (at) => `| \`k${at}\` | ${words(seed + at, 7)} |`).join('\n')}`,
  (seed) => `> Press <kbd>Enter</kbd>, and ${words(seed, 9)}.`,
];

function page(number, link) {
  const sections = times(10, (at) => {
    const prose = times(6, (line) => words(number + at + line, 14)).join('\n');
    return `## Step ${at}\n\n${prose}.\n\n${BLOCKS[(number + at) % BLOCKS.length](number + at, link)}`;
  });
  if (number % 4 === 0) sections.push(`{{% note %}}\nSee [the next page]({{< ref "${link}" >}}).\n{{% /note %}}`);
  // A few pages have a fault, so that reporting is measured too.
  if (number % 25 === 0) sections.push('<div class="end">Done</div>\n## Next');
  return `---\ntitle: Page ${number}\n---\n\n${sections.join('\n\n')}\n`;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export const HUGO_FILES = {
  'hugo.toml': 'title = "Bench"\n\n[markup.goldmark.renderer]\nunsafe = true\n',
  'layouts/shortcodes/note.html': '<div class="note">\n\n{{ .Inner }}\n\n</div>\n',
  'layouts/shortcodes/card.html': '<div class="card">{{ .Get 0 }}</div>\n',
};

/** A Hugo site with pages of about 7 KB, the same on every call. */
export function siteFiles(pageCount) {
  const perFolder = 25;
  const pages = times(pageCount, (number) => {
    const first = number - (number % perFolder);
    return [
      `content/part-${first / perFolder}/page-${number}.md`,
      page(number, `page-${Math.max(first, number - 1)}.md`),
    ];
  });
  return { ...HUGO_FILES, ...Object.fromEntries(pages) };
}

/** A page of 100 KB for the first folder of such a site, made of the bodies of many. */
export function longPage() {
  let text = page(0, 'page-0.md');
  for (let number = 1; text.length < 100_000; number++) {
    text += page(number, `page-${number}.md`).replace(/^---\n.*\n---\n/, '');
  }
  return text;
}

export const SMALL_PAGE = `# Notes\n\n${BLOCKS.map((block) => block(1, 'https://example.com/')).join('\n\n')}\n`;

/** Pages that grow in one direction. Each unit holds HTML, a link or a call, so that rules cannot skip it. */
export const LONG_PAGES = {
  sections: (count) => times(count, (at) => `## Step ${at}\n\n${BLOCKS[4](at)} [Top](#step-0)\n`).join('\n'),
  'table rows': (count) =>
    `# Keys\n\n| Key | Use |\n| --- | --- |\n${times(count, (at) => `| <kbd>${at}</kbd> | [${words(at, 3)}](#keys) |\n`).join('')}`,
  'items of one nested list': (count) =>
    `# Keys\n\n${times(count, (at) => `${'  '.repeat(at % 4)}- <kbd>${at}</kbd> [${words(at, 3)}](#keys)\n`).join('')}`,
  shortcodes: (count) => times(count, (at) => `{{< card "${at}" >}}\n`).join('\n'),
};
