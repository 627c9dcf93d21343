import { dirname, join } from 'node:path';
import { ancestorsOf } from '../../../files/paths.js';
import { valueAt, type Table } from '../../../site/data.js';
import type { Disk } from '../../../site/disk.js';
import { readHead } from '../../../site/links/front-matter.js';
import { frontMatterField, type PageFile } from '../../../site/page-file.js';

const HANDS_DOWN_TYPE = /\bcascade\b[^]*\btype\b/i;

/**
 * The path by which Hugo looks for a page's templates: that of the page in the content, with its `type` in place of
 * its section. Undefined when a cascade may give it a type.
 */
export function templateScopeOf(
  page: PageFile,
  path: string | undefined,
  config: Table,
  disk: Disk,
): string | undefined {
  if (path === undefined) return undefined;
  const scope = path.replace(/(?:\/_?index)?\.[^/]+$/, '');
  const type = frontMatterField(page.text() ?? '', 'type');
  if (type) return scope.replace(/^(?:\/[^/]*)?/, () => `/${type}`).toLowerCase();
  const sections = ancestorsOf(dirname(page.path))
    .slice(0, path.split('/').length - 1)
    .flatMap((folder) =>
      [...(disk.list(folder)?.keys() ?? [])].flatMap((name) => (name.startsWith('_index.') ? join(folder, name) : [])),
    );
  const mayInherit =
    valueAt(config, 'cascade') !== undefined || sections.some((file) => HANDS_DOWN_TYPE.test(readHead(disk, file)));
  return mayInherit ? undefined : scope.toLowerCase();
}
