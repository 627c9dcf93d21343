import { PLAIN_MDX, type Document, type HtmlTag, type Mdx } from '../../../src/rule-api.js';
import { isKnownName } from '../../shared/element-names.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { perPage } from '../../shared/per-page.js';

/** An import or an export, a comment in braces, a prop in braces, or a line that starts with a component. */
const MDX_SIGN = /^(?:import [\w{*'"]|export (?:const|default|function|let) )|\{ ?\/\*|\w=\{|^[ \t]{0,40}<[A-Z][a-z]/gm;
/** Tags that steer Vue, and print no element of their name. */
const VUE_TAGS = new Set(['script', 'style', 'template', 'slot']);

const guessedMdxOf = perPage((document): Mdx => {
  const hasSign = [...document.masked.matchAll(MDX_SIGN)].some(({ index }) => !document.lineAt(index).isCode);
  return (hasSign ? document.reread(document.text, { mdx: { ...PLAIN_MDX, htmlComments: true } }) : document).mdx;
});

/** The JavaScript and JSX of a page. Where its engine is not known, that is what MDX would find in a page that looks like it. */
export function likelyMdxOf(page: Page): Mdx {
  return hasUnknownEngine(page) ? guessedMdxOf(page.document) : page.document.mdx;
}

/** `Tabs`, `Menu.Item` and a fragment. */
export function isComponentName(name: string): boolean {
  return !/^[a-z][^.]*$/.test(name);
}

/** Whether a tag calls on code of the site, so that Markdown has nothing to put in its place. */
export function isComponent({ name, nameRange, component, element }: HtmlTag, page: Page): boolean {
  const { document, targets, site } = page;
  if (document.dialect.vue) return component === true || VUE_TAGS.has(name) || !(isKnownName(name) || element?.foreign);
  const mayBeRead = hasUnknownEngine(page) || (targets.some((each) => each.pluginsAddTags) && !!site.plugins()?.length);
  return mayBeRead && /^[A-Z][a-z]/.test(document.getText(nameRange));
}

/** Vue takes these out of the page before it compiles the rest. */
export function isScriptOrStyle({ dialect }: Document, name: string): boolean {
  return dialect.vue !== undefined && (name === 'script' || name === 'style');
}
