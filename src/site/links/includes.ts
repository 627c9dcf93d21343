import { dirname, join } from 'node:path';
import type { IncludedFile } from '../../engine/site-links.js';
import type { PageTreatment } from '../generator.js';
import { linkPath, type Files } from './files.js';

/** Looks for the file of an include. */
export function resolveInclude(
  path: string,
  page: string,
  files: Files,
  { includeRoot, includeAlias = '@' }: Pick<PageTreatment, 'includeRoot' | 'includeAlias'>,
  siteRoot: string | undefined,
): IncludedFile | undefined {
  const prefix = [`${includeAlias}/`, includeAlias].find((alias) => path.startsWith(alias)) ?? '';
  if (prefix === '' && path.startsWith('@')) return undefined;
  const folder = prefix ? includeRoot : dirname(page);
  // What an absolute path or a backslash leads to depends on the machine that builds the site.
  if (folder === undefined || /^\/|\\|^[a-z]:/i.test(path)) return undefined;
  const below = path.slice(prefix.length);
  const wanted = join(folder, below);
  if (!files.holds(wanted) || below.split('/').includes('node_modules')) return undefined;
  if (files.fileAt(folder, below) !== undefined) {
    const text = files.mayRead(wanted) ? files.disk.readPage(wanted) : undefined;
    return text === undefined ? undefined : { status: 'found', text };
  }
  if (files.mayAppear(wanted, siteRoot ?? folder)) return undefined;
  const near = files.nearest(folder, below, files.root ?? siteRoot ?? folder);
  const meant = near !== undefined && files.disk.kind(near) === 'file' ? linkPath(folder, near) : undefined;
  const start = prefix || (path.startsWith('./') && !meant?.startsWith('../') ? './' : '');
  return { status: 'missing', meant: meant && start + meant };
}
