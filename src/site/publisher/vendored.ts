import { basename, dirname } from 'node:path';
import type { Disk } from '../disk.js';

/** The folders into which a package manager copies dependencies, by the manifests that lie beside them. */
const MANIFESTS_BY_FOLDER = new Map([
  ['vendor', ['go.mod', 'Gopkg.toml', 'composer.json', 'Cargo.toml', 'Gemfile', 'jsonnetfile.json']],
  ['_vendor', ['go.mod']],
  ['Pods', ['Podfile']],
]);

/** The outermost folder of copied dependencies among those around a file, which come nearest first. */
export function findVendorFolder(folders: readonly string[], disk: Disk): string | undefined {
  return folders.findLast(
    (folder) =>
      basename(folder) === 'bower_components' ||
      disk.firstFile(dirname(folder), MANIFESTS_BY_FOLDER.get(basename(folder)) ?? []),
  );
}
