import { posix } from 'node:path';
import type { AnchorStyle } from '../../../document/anchors/index.js';
import { booleanAt, stringAt, tableAt } from '../../data.js';
import type { Disk } from '../../disk.js';
import type { HugoSite } from '../../hugo/index.js';
import { ANCHOR_STYLES } from '../anchor-styles.js';

/** A theme that is not on disk may have a `custom` one. */
type Hook = 'custom' | 'embedded' | undefined;

const SLUGS = new Map<string, AnchorStyle['slug']>([
  ['github', 'hugo'],
  ['github-ascii', 'hugo-ascii'],
  ['blackfriday', 'blackfriday'],
]);

/** The render hooks that may rewrite the addresses of links and images. */
export function hooksOf(site: HugoSite, disk: Disk): { link: Hook; image: Hook } {
  const names = site
    .mountsOf('layouts')
    .flatMap(({ source, target }) => [target, ...disk.filesBelow(source)])
    .map((name) => posix.basename(name));
  const hookOf = (kind: string): Hook => {
    if (!site.knowsAll('layouts') || names.some((name) => name.startsWith(`render-${kind}`))) return 'custom';
    const settings = tableAt(site.markup, 'goldmark', 'renderhooks', kind);
    const use = stringAt(settings, 'useembedded') ?? 'auto';
    // Hugo's own hooks are on by default in a site with several languages.
    const isOn = use === 'auto' ? (booleanAt(settings, 'enabledefault') ?? site.languages.length > 1) : use !== 'never';
    return isOn ? 'embedded' : undefined;
  };
  return { link: hookOf('link'), image: hookOf('image') };
}

export function anchorStyleOf({ markup, isConfigKnown }: HugoSite): AnchorStyle {
  const parser = tableAt(markup, 'goldmark', 'parser');
  const type = stringAt(parser, 'autoidtype') ?? stringAt(parser, 'autoheadingidtype') ?? 'github';
  const isGoldmark = markup && (stringAt(markup, 'defaultmarkdownhandler') ?? 'goldmark') === 'goldmark';
  return {
    ...ANCHOR_STYLES.hugo,
    slug: (isGoldmark ? SLUGS.get(type) : undefined) ?? 'unknown',
    terms: booleanAt(parser, 'autodefinitiontermid') ?? !isConfigKnown,
  };
}
