import { dirname, join } from 'node:path';
import { stringAt, tableAt, valueAt, type Table } from '../../site/data.js';
import type { Disk } from '../../site/disk.js';

const DEFAULT_EXTENSIONS = [
  ...'abbr admonition attr_list def_list footnotes md_in_html toc'.split(' '),
  ...'arithmatex betterem caret details emoji highlight inlinehilite keys magiclink mark smartsymbols superfences tabbed tasklist tilde'
    .split(' ')
    .map((name) => `pymdownx.${name}`),
];
/** The dots of `[project.markdown_extensions.pymdownx.blocks.tab]` nest tables, down to the extension's own. */
const PACKAGE = /^(?:pymdownx(?:\.blocks)?|(?:zensical|markdown|material)(?:\.extensions)?)$/;

const REQUIREMENTS = ['pyproject.toml', 'requirements.txt', 'requirements-docs.txt', 'docs/requirements.txt'];

/** Zensical also reads `mkdocs.yml`, and then only the theme or the project's requirements give it away. */
export function useOfZensical(file: string, config: Table | undefined, disk: Disk): 'sure' | 'installed' | undefined {
  if (file.endsWith('.toml') || (stringAt(config, 'theme', 'name') ?? stringAt(config, 'theme')) === 'zensical')
    return 'sure';
  return REQUIREMENTS.some((name) => /\bzensical\b/.test(disk.read(join(dirname(file), name)) ?? ''))
    ? 'installed'
    : undefined;
}

/** The content of `zensical.toml`, in the shape of `mkdocs.yml`. */
export function settingsOfZensical(file: Table | undefined): Table | undefined {
  const project = file && (valueAt(file, 'project') === undefined ? file : tableAt(file, 'project'));
  const extensions = valueAt(project, 'markdown_extensions');
  if (extensions === undefined || Array.isArray(extensions)) return project;
  return { ...project, markdown_extensions: Object.fromEntries(flatten(tableAt(extensions), '')) };
}

export function withZensicalDefaults(config: Table): Table {
  return { markdown_extensions: DEFAULT_EXTENSIONS, ...config };
}

function flatten(table: Table, prefix: string): [string, Table][] {
  return Object.keys(table).flatMap((key): [string, Table][] => {
    const name = prefix + key;
    return PACKAGE.test(name) ? flatten(tableAt(table, key), `${name}.`) : [[name, tableAt(table, key)]];
  });
}
