import { join, resolve } from 'node:path';
import { pathInside } from '../../files/paths.js';
import type { ConfigReader } from '../../site/config-reader.js';
import type { GeneratedSite } from '../../site/generator.js';
import { frontMatterField } from '../../site/page-file.js';
import { readScriptConfig } from '../../site/script-config/index.js';
import { pluginsIn, type Plugin } from '../../site/script-config/plugins.js';
import { Computed, settingAt, stringOr, UNKNOWN } from '../../site/script-config/values.js';
import { Dependencies } from '../dependencies.js';
import { effectsOf, type PluginEffects } from '../mdx/remark-plugins.js';
import { cjkFriendlyIf, hasCjkPlugin } from '../cjk-plugins.js';
import { collectionsOf, globOf, type Collections, type Glob } from './collections.js';
import { containersOf, mdxOf } from './dialect.js';
import { ASTRO, ASTRO_ON_MDX, inStarlight } from './traits.js';

export interface AstroSite extends GeneratedSite {
  readonly settings: unknown;
  /** The integrations, and the plugins of Starlight. */
  readonly integrations: readonly Plugin[];
  readonly starlight: Plugin | undefined;
  readonly effects: PluginEffects;
  readonly collections: Collections;
  /** `src/pages`, where each file is a route. */
  readonly pages: Glob;
}

const CONFIG_NAMES = ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts'].map((end) => `astro.config.${end}`);
const STARLIGHT = '@astrojs/starlight';

export async function openAstroSite(root: string, reader: ConfigReader): Promise<AstroSite | undefined> {
  const { disk } = reader;
  const file = disk.firstFile(root, CONFIG_NAMES);
  if (file === undefined) return undefined;
  const { settings } = await readScriptConfig(file, root, reader);
  const source = resolve(root, stringOr(settingAt(settings, 'srcDir'), 'src') ?? 'src');
  const listed = pluginsIn(settingAt(settings, 'integrations'));
  const starlight =
    listed.find(({ name }) => name === STARLIGHT) ??
    (new Dependencies(disk, root).has(/^@astrojs\/starlight$/)
      ? { name: STARLIGHT, options: UNKNOWN, code: undefined }
      : undefined);
  const integrations = [...listed, ...pluginsIn(settingAt(starlight?.options, 'plugins'))];
  const effects = effectsOf([...integrations, ...markdownPluginsOf(settings, listed)]);
  const isCjkFriendly = hasCjkPlugin(new Dependencies(disk, root), effects.names);
  const collections = await collectionsOf(root, source, reader);
  const pages = globOf(join(source, 'pages'), (name) => !/(?:^|\/)[._]/.test(name), root, disk);

  const isDocs = (path: string): boolean => starlight !== undefined && collections.docs.nameOf(path) !== undefined;
  const hasRoute = (path: string): boolean => isDocs(path) || pages.nameOf(path) !== undefined;
  return {
    root,
    isConfigKnown: settings !== UNKNOWN,
    settings,
    integrations,
    starlight,
    effects,
    collections,
    pages,
    hasPage: ({ path }) =>
      isDocs(path) ||
      /^(?:pages\/|content\/(?!readme\.md$))|\.mdx$/i.test(pathInside(source, path) ?? '') ||
      collections.globs.some((glob) => glob.nameOf(path) !== undefined),
    treatmentOf({ path, text }) {
      const isMdx = path.endsWith('.mdx');
      const traits = cjkFriendlyIf(isCjkFriendly, isMdx ? ASTRO_ON_MDX : ASTRO);
      const isDraft = (): boolean => isDocs(path) && frontMatterField(text() ?? '', 'draft') === 'true';
      return {
        settings: { isBuilt: () => (hasRoute(path) ? !isDraft() : undefined), plugins: () => effects.names },
        // Older versions pass over folders that start with "_" too.
        traits: isDocs(path) && !collections.docs.nameOf(path)?.match(/(?:^|\/)_/) ? inStarlight(traits) : traits,
        dialect: {
          mdx: isMdx ? mdxOf(effects, starlight !== undefined, hasRoute(path)) : undefined,
          containers: containersOf(effects, starlight !== undefined),
        },
      };
    },
  };
}

/** They are listed under `markdown`, in the call that makes its `processor`, or in that of the MDX integration. */
function markdownPluginsOf(settings: unknown, integrations: readonly Plugin[]): Plugin[] {
  const processor = settingAt(settings, 'markdown', 'processor');
  const holders = [
    settingAt(settings, 'markdown'),
    processor instanceof Computed && processor.origin.args ? processor.origin.args[0] : processor,
    integrations.find(({ name }) => name === '@astrojs/mdx')?.options,
  ];
  const keys = ['remarkPlugins', 'rehypePlugins', 'recmaPlugins', 'mdastPlugins', 'hastPlugins'];
  const features = ['math', 'directive'].filter((key) => settingAt(holders[1], 'features', key));
  return pluginsIn(...holders.flatMap((holder) => keys.map((key) => settingAt(holder, key))), features);
}
