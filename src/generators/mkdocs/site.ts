import { basename, dirname, join, resolve } from 'node:path';
import { pathInside } from '../../files/paths.js';
import { type ConfigReader } from '../../site/config-reader.js';
import { COMPUTED, isTable, listAt, mergeTables, stringAt, tableAt, valueAt, type Table } from '../../site/data.js';
import type { GeneratedSite } from '../../site/generator.js';
import { blocksWith } from './blocks.js';
import { emphasisWith } from './inline.js';
import { snippetsOf } from './snippets.js';
import { MKDOCS } from './traits.js';
import { settingsOfZensical, useOfZensical, withZensicalDefaults } from './zensical.js';

export interface MkdocsSite extends GeneratedSite {
  /** With what it inherits. */
  readonly config: Table;
  readonly docsFolder: string;
  /** The options of each extension that is on, by its short name. Undefined when the set cannot be known. */
  readonly extensions: ReadonlyMap<string, Table> | undefined;
  readonly plugins: ReadonlyMap<string, Table> | undefined;
  /** Zensical builds it, or may do so in place of MkDocs. */
  readonly zensical: 'sure' | 'installed' | undefined;
  /** It takes its settings from another site, whose files a script then most likely copies below its own. */
  readonly isOverlay: boolean;
  /** Whether a build has the file at this absolute path, as a page or as a copy. */
  publishes(path: string): boolean;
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
  const file = disk.firstFile(root, ['zensical.toml', 'mkdocs.yml', 'mkdocs.yaml']);
  if (file === undefined) return undefined;

  const written = file.endsWith('.toml')
    ? settingsOfZensical(await reader.read(file))
    : await readInheriting(file, reader, []);
  const zensical = useOfZensical(file, written, disk);
  const known = written && zensical ? withZensicalDefaults(written) : written;
  const config = known ?? {};
  const docsDir = stringAt(config, 'docs_dir');
  const docsFolder = resolve(root, docsDir === undefined || docsDir === COMPUTED ? 'docs' : docsDir);
  const plugins = known && pluginsOf(config);
  // Backstage adds its plugin, and with it many extensions, when it builds.
  const hasHiddenExtensions =
    ADDS_EXTENSIONS.some((name) => plugins?.has(name)) || disk.kind(join(root, 'catalog-info.yaml')) === 'file';
  const extensions = known && !hasHiddenExtensions ? extensionsOf(config) : undefined;
  const traits = {
    ...MKDOCS,
    label: zensical === 'sure' ? 'Zensical' : MKDOCS.label,
    ...blocksWith(extensions),
    emphasis: emphasisWith(extensions),
  };
  const isExcluded = await matcherOf(stringAt(config, 'exclude_docs'), /^templates\/|(?:^|\/)\./, [
    '.*',
    '/templates/',
  ]);
  const isDraft = await matcherOf(stringAt(config, 'draft_docs'));
  const isSnippet = snippetsOf(root, docsFolder, extensions?.get('pymdownx.snippets'));
  const parent = stringAt(config, 'INHERIT');
  const parentRoot = parent === undefined ? root : dirname(resolve(root, parent));

  const reads = (path: string): boolean => {
    const name = pathInside(docsFolder, path);
    const losesToIndex = basename(path) === 'README.md' && disk.kind(join(dirname(path), 'index.md')) === 'file';
    return name !== undefined && !isExcluded(name) && !losesToIndex;
  };
  const publishes = (path: string): boolean => reads(path) && !isDraft(pathInside(docsFolder, path) ?? '');
  return {
    root,
    isConfigKnown: known !== undefined,
    config,
    docsFolder,
    extensions,
    plugins,
    zensical,
    isOverlay:
      dirname(parentRoot) === dirname(root) && parentRoot !== root && disk.kind(join(parentRoot, 'docs')) === 'folder',
    publishes,
    hasPage: ({ path }) => reads(path) || isSnippet(path),
    treatmentOf: (page) => ({
      traits,
      settings: {
        isIncluded: () => isSnippet(page.path),
        isBuilt: () => publishes(page.path) || isSnippet(page.path),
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
  const parentFile = resolve(dirname(file), parentPath);
  if (reader.disk.leavesRepository(dirname(file), parentFile)) return undefined;
  const parent = await readInheriting(parentFile, reader, [...heirs, file]);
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

/** For patterns in the manner of `.gitignore`. `usual` says what `defaults` do, and spares most sites the library. */
async function matcherOf(
  patterns: string | undefined,
  usual?: RegExp,
  defaults: string[] = [],
): Promise<(name: string) => boolean> {
  if (patterns === undefined) return (name) => usual?.test(name) === true;
  const rules = (await import('ignore')).default({ allowRelativePaths: true, ignoreCase: false });
  rules.add([...defaults, ...patterns.split('\n').map((line) => line.replace(/\s#.*/, '').trim())]);
  return (name) => rules.ignores(name);
}
