import { itemAt, itemsIn, type Document, type Range } from '../../../src/rule-api.js';
import { parseAddress, type Address } from '../../shared/address.js';

const BASE_URL = /^\{\{-?\s*site\.baseurl\s*-?\}\}/;
const URL_FILTER =
  /^(\{\{-?\s*["'])([^"']+)["']\s*\|\s*(?:relative_url|absolute_url|url|prepend:\s*site\.baseurl)\s*-?\}\}/;
const LINK_TAG = /^(\{%-?\s*link\s+)([^\s{}%"']+)\s*-?%\}/;

/**
 * Reads the ways in which Liquid spells an address of the site itself, each with an optional fragment:
 * `{{ site.baseurl }}/docs/`, `{{ "/docs/" | relative_url }}` and `{% link _docs/index.md %}`.
 */
export function liquidAddress(document: Document, range: Range): Address | undefined {
  const base = BASE_URL.exec(document.getText(range))?.[0] ?? '';
  const start = range[0] + base.length;
  const source = document.getText([start, range[1]]);
  if (itemsIn(document.masks, [start, range[1]]).length === 0) {
    return base && source.startsWith('/') ? parseAddress(source, start, 'site') : undefined;
  }
  const linkTag = LINK_TAG.exec(source);
  const [tag, lead = '', argument = ''] = linkTag ?? URL_FILTER.exec(source) ?? [];
  if (tag === undefined || !itemAt(document.templateTags, start)) return undefined;
  const address = parseAddress(argument, start + lead.length, linkTag ? 'source' : 'site');
  const rest = source.slice(tag.length);
  if (rest === '' || !address) return address;
  const fragment = rest.startsWith('#') ? parseAddress(rest, start + tag.length, 'markdown')?.fragment : undefined;
  return fragment && { ...address, fragment };
}
