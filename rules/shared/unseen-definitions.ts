import type { Document } from '../../src/rule-api.js';
import { includesOtherFiles } from './included-files.js';
import { normalizeLabel } from './link-tokens.js';
import type { Page } from './page.js';

/** These MkDocs plugins resolve labels across the site. */
const RESOLVING_PLUGINS = ['autorefs', 'mkdocstrings'];

/** Whether an included file, an including page, a plugin or a template may define any label for this page. */
export function mayBeDefinedElsewhere(page: Page): boolean {
  const hasResolver = page.site.plugins()?.some((name) => RESOLVING_PLUGINS.includes(name)) ?? false;
  return (
    hasResolver || includesOtherFiles(page) || definesByTemplate(page.document) || page.site.isIncluded?.() === true
  );
}

/** `{% for id in ids %}[{{ id }}]: …` */
function definesByTemplate({ masks, masked }: Document): boolean {
  return masks.some(({ range: [, end] }) => /^[^[\]\r\n]*\]:/.test(masked.slice(end, end + 100)));
}

/** A hidden shortcode body may be Markdown of this page after all. */
export function labelsDefinedOutOfSight(document: Document): string[] {
  return document.masks
    .flatMap((mask) => [...document.getText(mask).matchAll(/\[([^[\]]+)\]:/g)])
    .map(([, label = '']) => normalizeLabel(label));
}
