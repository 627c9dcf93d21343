import { parseFragment } from 'parse5';

/** Every node that a browser builds of the HTML, with the names of the elements around it. */
function nodesOf(html: string) {
  const walk = (node, around) => [
    { node, around },
    ...(node.childNodes ?? []).flatMap((child) => walk(child, [...around, node.nodeName])),
  ];
  return walk(parseFragment(html), []);
}

/** What the reader sees, without the inside of the elements named. */
export function textOf(html: string, ...without: string[]) {
  return nodesOf(html)
    .filter(({ node, around }) => node.nodeName === '#text' && !around.some((name) => without.includes(name)))
    .map(({ node }) => node.value)
    .join('');
}

/** The text of each element of that name. */
export function textsOf(html: string, name: string) {
  const text = (node) => node.value ?? (node.childNodes ?? []).map(text).join('');
  return nodesOf(html)
    .filter(({ node }) => node.nodeName === name)
    .map(({ node }) => text(node));
}

export const showsMarkdown = (html: string) => /\*\*|\]\(|`|~~~|(?:^|\n)\s*(?:#+|-|1\.) |\| *-/.test(textOf(html));

export const showsTags = (html: string) => /<\/?[a-z]/i.test(textOf(html, 'style', 'script'));

/** What a browser leaves behind when it repairs a block inside `<p>`. */
export const hasEmptyParagraph = (html: string) =>
  nodesOf(html).some(({ node }) => node.nodeName === 'p' && node.childNodes.length === 0);

/** For each table of docs/engines.md, by its heading: the word that describes a rendered page. */
export const VERDICTS = {
  'Markdown and HTML'(html: string) {
    if (textsOf(html, 'pre').length > 0) return 'code';
    if (showsTags(html)) return 'tags';
    return showsMarkdown(html) ? 'source' : 'renders';
  },
  'HTML alone'(html: string) {
    if (showsTags(html)) return showsTags(html.replace(/<pre[^]*?<\/pre>/g, '')) ? 'tags' : 'code';
    return html.includes('<p>') ? '`<p>`' : 'intact';
  },
  Comments(html: string) {
    if (textOf(html).includes('note')) return 'shown';
    return html.includes('note') ? 'in HTML' : 'gone';
  },
  Templates: (html: string) => (/\{[{%#]/.test(textOf(html)) ? 'kept' : 'runs'),
};
