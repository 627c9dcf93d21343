import { Document } from '../../src/document/document.js';

/**
 * The `markdown` code blocks under a level-two heading of a rule's page. After the language may come `target=a,b`,
 * `as=path/of/the/page.md` and, last, `options={…}`. A block with `file=path`, anywhere on the page, is no example but
 * a file of the site around them.
 */
export function examplesIn(page: string, heading: string) {
  const files = {};
  const examples = [];
  let current = '';
  for (const node of new Document(page).root.children) {
    if (node.type === 'heading' && node.depth === 2) current = node.children[0].value;
    if (node.type !== 'code') continue;
    const setting = (name) => new RegExp(`(?:^| )${name}=(\\S+)`).exec(node.meta ?? '')?.[1];
    const text = `${node.value}\n`;
    if (setting('file')) {
      files[setting('file')] = text;
    } else if (node.lang === 'markdown' && current === heading) {
      const options = JSON.parse(`[${/options=(.*)/.exec(node.meta ?? '')?.[1] ?? ''}]`);
      examples.push({
        text,
        files,
        options,
        target: setting('target')?.split(','),
        filename: setting('as') ?? 'page.md',
      });
    }
  }
  return examples;
}
