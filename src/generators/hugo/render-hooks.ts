import { posix } from 'node:path';
import { booleanAt, stringAt, tableAt } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';
import type { HugoSite } from './site.js';

/** A theme that is not on disk may have a `custom` one. */
type Hook = 'custom' | 'embedded' | undefined;

/** The render hooks that may rewrite the addresses of links and images. */
export function hooksOf(site: HugoSite): { link: Hook; image: Hook } {
  const names = site.layoutFiles().map(({ place }) => posix.basename(place));
  // Hugo's own hooks are on by default in a site that has several languages on one host.
  const isOnByDefault = site.languages.length > 1 && !site.isMultihost;
  const hookOf = (kind: string): Hook => {
    if (!site.knowsAll('layouts') || names.some((name) => name.startsWith(`render-${kind}`))) return 'custom';
    const settings = tableAt(site.markup, 'goldmark', 'renderhooks', kind);
    const use = stringAt(settings, 'useembedded') ?? 'auto';
    const isOn = use === 'auto' ? (booleanAt(settings, 'enabledefault') ?? isOnByDefault) : use !== 'never';
    return isOn ? 'embedded' : undefined;
  };
  return { link: hookOf('link'), image: hookOf('image') };
}

/** Whether a hook on disk gives headings some other ID than the one that Hugo made, or a second one. */
export function hookChangesIds(site: HugoSite, disk: Disk): boolean {
  const hooks = site.layoutFiles().filter(({ place }) => posix.basename(place).startsWith('render-heading'));
  return hooks.some(({ file }) =>
    /\bid=(?!["']?\{\{-? *\.Anchor(?: *\| *safe\w+)? *-?\}\}["'\s>])/.test(disk.read(file) ?? ''),
  );
}
