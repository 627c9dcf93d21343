import { posix } from 'node:path';
import { booleanAt, stringAt, tableAt } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import type { HugoSite } from './site.js';

/** A theme that is not on disk may have a `custom` one. */
type Hook = 'custom' | 'embedded' | undefined;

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
