import { dirname, join, resolve } from 'node:path';
import { pathInside } from '../../files/paths.js';
import { COMPUTED, type ConfigReader } from '../../site/config-reader.js';
import { isTable, listAt, mergeTables, stringAt, tableAt, valueAt, type Table } from '../../site/data.js';
import type { GeneratedSite } from '../../site/generator.js';
import { blocksWith } from './blocks.js';
import { MKDOCS } from './traits.js';

export interface MkdocsSite extends GeneratedSite {
  /** With what it inherits. */
  readonly config: Table;
  readonly docsFolder: string;
  /** The options of each extension that is on, by its short name. Undefined when the set cannot be known. */
  readonly extensions: ReadonlyMap<string, Table> | undefined;
  readonly plugins: ReadonlyMap<string, Table> | undefined;
}

const ALWAYS_ON = ['toc', 'tables', 'fenced_code'];
const EXTRA = ['abbr', 'attr_list', 'def_list', 'footnotes', 'md_in_html', 'tables'];
const BUNDLES = new Map([
  ['extra', [...EXTRA, 'fenced_code']],
  ['pymdownx.extra', [...EXTRA, 'pymdownx.betterem', 'pymdownx.superfences']],
]);
/** These plugins switch extensions on by themselves. */
const ADDS_EXTENSIONS = ['techdocs-core'];

export async function openMkdocsSite(root: string, reader: ConfigReader): Promise<MkdocsSite | undefined> {
  const { disk } = reader;
  const file = disk.firstFile(root, ['mkdocs.yml', 'mkdocs.yaml']);
  if (file === undefined) return undefined;

  const known = await readInheriting(file, reader, []);
  const config = known ?? {};
  const docsDir = stringAt(config, 'docs_dir');
  const docsFolder = resolve(root, docsDir === undefined || docsDir === COMPUTED ? 'docs' : docsDir);
  const plugins = known && pluginsOf(config);
  // Backstage adds its plugin, and with it many extensions, when it builds.
  const hasHiddenExtensions =
    ADDS_EXTENSIONS.some((name) => plugins?.has(name)) || disk.kind(join(root, 'catalog-info.yaml')) === 'file';
  const extensions = known && !hasHiddenExtensions ? extensionsOf(config) : undefined;
  const traits = { ...MKDOCS, ...blocksWith(extensions) };
  const isExcluded = await exclusionsOf(config);

  const hasPage: MkdocsSite['hasPage'] = ({ path }) => {
    const name = pathInside(docsFolder, path);
    return name !== undefined && !isExcluded(name);
  };
  return {
    root,
    isConfigKnown: known !== undefined,
    config,
    docsFolder,
    extensions,
    plugins,
    hasPage,
    treatmentOf: (page) => ({
      traits,
      settings: {
        isBuilt: () => hasPage(page),
        markdownExtensions: () => extensions && [...extensions.keys()],
        plugins: () => plugins && [...plugins.keys()],
        optionsOf: (name) => extensions?.get(name) ?? plugins?.get(name),
      },
      dialect: {
        bracketMath: !extensions || extensions.has('pymdownx.arithmatex') || extensions.has('mdx_math'),
        definitionLists: !extensions || extensions.has('def_list'),
      },
    }),
  };
}

async function readInheriting(file: string, reader: ConfigReader, heirs: string[]): Promise<Table | undefined> {
  if (heirs.includes(file)) {
    reader.warn(file, 'it inherits from itself');
    return undefined;
  }
  const config = await reader.read(file);
  const parentPath = stringAt(config, 'INHERIT');
  if (!config || parentPath === undefined) return config;
  if (parentPath === COMPUTED) return undefined;
  const parent = await readInheriting(resolve(dirname(file), parentPath), reader, [...heirs, file]);
  return parent && mergeTables(parent, config);
}

/** Both `- name`, `- name: options` and a mapping of names to options. */
function entriesOf(config: Table, key: string): [string, Table][] | undefined {
  const entries = listAt(config, key).flatMap((item): [string, Table][] =>
    isTable(item) ? Object.keys(item).map((name) => [name, tableAt(item, name)]) : [[String(item), {}]],
  );
  return entries.some(([name]) => name === COMPUTED) ? undefined : entries;
}

function extensionsOf(config: Table): Map<string, Table> | undefined {
  const listed = entriesOf(config, 'markdown_extensions');
  if (!listed) return undefined;
  const extensions = new Map(ALWAYS_ON.map((name): [string, Table] => [name, {}]));
  for (const [fullName, options] of listed) {
    const name = fullName.replace(/^markdown\.extensions\.|:\w+$/g, '');
    for (const part of BUNDLES.get(name) ?? []) if (!extensions.has(part)) extensions.set(part, tableAt(options, part));
    extensions.set(name, options);
  }
  return extensions;
}

/** A plugin with `enabled` counts as on: an environment variable usually decides that. */
function pluginsOf(config: Table): Map<string, Table> | undefined {
  if (valueAt(config, 'plugins') === undefined) return new Map([['search', {}]]);
  const listed = entriesOf(config, 'plugins')?.map(([name, options]) => [name.replace(/^.*\//, ''), options] as const);
  const grouped = listed?.flatMap(([name, options]) => (name === 'group' ? (entriesOf(options, 'plugins') ?? []) : []));
  return listed && new Map([...(grouped ?? []), ...listed]);
}

async function exclusionsOf(config: Table): Promise<(name: string) => boolean> {
  const patterns = stringAt(config, 'exclude_docs');
  if (patterns === undefined) return (name) => /^templates\/|(?:^|\/)\./.test(name);
  const rules = (await import('ignore')).default({ allowRelativePaths: true, ignoreCase: false });
  rules.add(['.*', '/templates/', ...patterns.split('\n').map((line) => line.replace(/\s#.*/, '').trim())]);
  return (name) => rules.ignores(name);
}
