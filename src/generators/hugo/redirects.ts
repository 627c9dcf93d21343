import { posix } from 'node:path';
import type { Disk } from '../../site/disk.js';
import { frontMatterWords } from '../../site/links/front-matter.js';
import type { HugoSite } from './site.js';

const PARAMETER = /\.Params\.(\w+)|\.Param "(\w+)"/g;
const OLD_ADDRESS = /\b(?:from|source)["']?\s*[:=]\s*["']?([^\s"',}]+)/g;

/** The keys of front matter from which a template writes the host's list of redirects. */
export function redirectKeysOf(site: HugoSite, disk: Disk): string[] {
  const templates = site.layoutFiles().filter(({ place }) => /redirects|htaccess/.test(place));
  const uses = templates.flatMap(({ file }) => [...(disk.read(file) ?? '').matchAll(PARAMETER)]);
  return [...new Set(uses.map(([, field, argument]) => field ?? argument ?? ''))].filter((key) =>
    /redir|url/i.test(key),
  );
}

/** The URLs that a page's front matter may redirect. Only the template knows where they start, so each way counts. */
export function redirectedBy(head: string, keys: readonly string[], url: string): string[] {
  const used = keys.filter((key) => head.includes(key));
  if (used.length === 0) return [];
  const named = [...head.matchAll(OLD_ADDRESS)].map(([, address = '']) => address);
  const addresses = named.length > 0 ? named : used.flatMap((key) => frontMatterWords(head, key));
  return addresses.flatMap((address) => [posix.join(url, address), ...(address.startsWith('/') ? [address] : [])]);
}
