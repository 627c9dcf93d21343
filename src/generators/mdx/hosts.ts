import { PLAIN_MDX, type MdxDialect } from '../../document/mdx/dialect.js';
import type { ConfigReader } from '../../site/config-reader.js';
import type { Disk } from '../../site/disk.js';
import type { OpenSite } from '../../site/generator.js';
import { isMdxFile } from '../../site/page-file.js';
import { Dependencies } from '../dependencies.js';
import { cjkFriendlyIf, hasCjkPlugin } from '../cjk-plugins.js';
import { MDX } from './traits.js';

/** For each package, the first major version that has MDX 2. */
const LEFT_MDX_1 = {
  '@mdx-js/mdx': 2,
  '@mdx-js/loader': 2,
  '@mdx-js/react': 2,
  '@storybook/addon-docs': 7,
  '@storybook/addon-essentials': 7,
  docz: Infinity,
  // A theme may bring the plugin.
  gatsby: 5,
  'gatsby-plugin-mdx': 4,
  'next-mdx-enhanced': Infinity,
  'next-mdx-remote': 4,
  nextra: 2,
};
const HANDS_OVER_VARIABLES =
  /^(?:next-mdx-remote|mdx-bundler$|contentlayer|@content-collections\/mdx$|@fumadocs\/mdx-remote$|nextra$|vocs$|recma-|remark-mdx-(?!frontmatter$|remove-))/;
const NAMES_HEADINGS = /^(?:rspress|@rspress\/core)$|^remark-(?:custom-)?head(?:ing|er)-id/;
const WITHOUT_REACT = /^(?:@mdx-js\/(?:vue|preact)|solid-mdx|@builder\.io\/qwik-city)$/;

/** A project that compiles MDX in a way that the package manifest gives away. Its routes are not known. */
export function openMdxHost(root: string, { disk }: ConfigReader): Promise<OpenSite | undefined> {
  const changes = isHosted(root, disk) ? { globals: undefined, headingIds: true } : changesBy(root, disk);
  const isCjkFriendly =
    disk.firstFile(root, ['package.json']) !== undefined && hasCjkPlugin(new Dependencies(disk, root));
  if (Object.keys(changes).length === 0 && !isCjkFriendly) return Promise.resolve(undefined);
  const treatment = {
    settings: {},
    traits: cjkFriendlyIf(isCjkFriendly, MDX),
    dialect: { mdx: { ...PLAIN_MDX, ...changes } },
  };
  return Promise.resolve({ site: { root, isConfigKnown: false, hasPage: isMdxFile, treatmentOf: () => treatment } });
}

/** Mintlify and Fern build from a configuration alone. */
function isHosted(root: string, disk: Disk): boolean {
  const config = disk.firstFile(root, ['mint.json', 'fern.config.json', 'docs.json']);
  return (
    config !== undefined &&
    (!config.endsWith('docs.json') || /mintlify|"navigation"/.test(disk.readStart(config) ?? ''))
  );
}

function changesBy(root: string, disk: Disk): Partial<MdxDialect> {
  if (!disk.firstFile(root, ['package.json'])) return {};
  const dependencies = new Dependencies(disk, root);
  return {
    ...(Object.entries(LEFT_MDX_1).some(([name, major]) => dependencies.isOlder(name, major)) && { legacy: true }),
    ...(dependencies.has(HANDS_OVER_VARIABLES) && { globals: undefined }),
    ...(dependencies.has(NAMES_HEADINGS) && { headingIds: true }),
    ...(dependencies.has(/^remark-(?:mdx-remove-)?comments?$|\/remark-comment$/) && { htmlComments: true }),
    ...(dependencies.has(/^(?:remark-directive|vocs)$/) && { directives: true }),
    ...(dependencies.has(/^vocs$/) && { rawBlocks: ['prompt'] }),
    ...(dependencies.has(/^nextra$/) && { findsNestedSummary: true }),
    ...(dependencies.has(WITHOUT_REACT) && { react: false }),
  };
}
