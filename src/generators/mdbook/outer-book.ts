import { dirname, join, resolve } from 'node:path';
import { isSlipOf } from '../../document/anchors/slips.js';
import type { Destination } from '../../engine/site-links.js';
import { ancestorsOf } from '../../files/paths.js';
import type { Files } from '../../site/links/files.js';
import { found, mistyped } from '../../site/links/link-model.js';

const CHAPTER_NAME = /^(?:\.\.\/)+([^/]+)\.(?:html|md)$/;
const SOURCE_SETTING = /^[ \t]*src[ \t]*=[ \t]*["']([^"']+)/m;

/**
 * Beyond a book lie its neighbours on the server, which are not known. But a book in the folder of another, such as an
 * older edition, is mostly served below it, so a slip from one of that book's chapters can be told.
 */
export function judgeBeyondBook(path: string, root: string, files: Files): Destination {
  const written = CHAPTER_NAME.exec(path)?.[1];
  const above = files.root === undefined || root === files.root ? [] : ancestorsOf(dirname(root), files.root);
  const outer = above.find((folder) => files.fileAt(folder, 'book.toml'));
  if (written === undefined || outer === undefined) return found();
  const config = files.disk.read(join(outer, 'book.toml')) ?? '';
  const source = resolve(outer, SOURCE_SETTING.exec(config)?.[1] ?? 'src');
  const stems = files.namesIn(source).flatMap((name) => (name.endsWith('.md') ? name.slice(0, -3) : []));
  if (stems.includes(written)) return { ...found(join(source, `${written}.md`)), isGuess: true };
  const meant = config.includes(`${written}.html`) ? undefined : stems.find((stem) => isSlipOf(written, stem));
  return meant === undefined
    ? found()
    : mistyped(
        path,
        path.replace(written, () => meant),
      );
}
