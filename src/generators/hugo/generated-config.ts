import { basename, dirname, extname, join } from 'node:path';
import type { Disk } from '../../site/disk.js';

/** The files whose settings decide where pages lie and where they are published. */
const DECISIVE_FILE = /^(?:hugo|config|module|languages|permalinks)\.(?:toml|ya?ml|json)$/;
const TEMPLATE_MARK = /[._-](?:template|tmpl|tpl|example|sample|in)$/;
const PLACEHOLDER = /\$\{?[A-Z_]{2}|\{\{|@[A-Z_]+@/;

/** A file of the configuration that git ignores, since a script writes it before each build. */
export interface GeneratedFile {
  readonly path: string;
  /** The file that the script copies, such as `module-template.toml`, when that is all there is to it. */
  readonly template: string | undefined;
}

/** The generated files of a configuration folder that are not on disk. */
export function generatedFilesIn(folder: string, root: string, disk: Disk): GeneratedFile[] {
  if (disk.kind(folder) !== 'folder') return [];
  const ignored = [folder, dirname(folder), root].flatMap((each) =>
    (disk.read(join(each, '.gitignore')) ?? '').split('\n').map((line) => join(each, line.trim())),
  );
  return ignored
    .filter((path) => dirname(path) === folder && DECISIVE_FILE.test(basename(path)) && !disk.kind(path))
    .map((path) => ({ path, template: templateOf(path, disk) }));
}

function templateOf(path: string, disk: Disk): string | undefined {
  const extension = extname(path);
  const isTemplate = (name: string): boolean =>
    basename(name, extension).replace(TEMPLATE_MARK, '') + extension === basename(path) && name.endsWith(extension);
  const name = [...(disk.list(dirname(path))?.keys() ?? [])].find(isTemplate);
  const template = name && join(dirname(path), name);
  return template && !PLACEHOLDER.test(disk.read(template) ?? '') ? template : undefined;
}
