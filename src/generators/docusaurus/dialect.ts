import { join } from 'node:path';
import type { ContainerDialect } from '../../document/dialect.js';
import { findFrontMatter } from '../../document/front-matter.js';
import { memoised } from '../../document/memo.js';
import type { MdxDialect } from '../../document/mdx/dialect.js';
import type { Disk } from '../../site/disk.js';
import { isMdxFile, type PageFile } from '../../site/page-file.js';
import { mayDo, pluginsIn } from '../../site/script-config/plugins.js';
import { booleanOr, Computed, settingAt, stringOr, stringsOr } from '../../site/script-config/values.js';
import { Dependencies } from '../dependencies.js';
import { effectsOf } from '../mdx/remark-plugins.js';

const ADMONITIONS = 'note tip info warning danger caution important success secondary'.split(' ');
const PLUGIN_LISTS = [
  'remarkPlugins',
  'rehypePlugins',
  'recmaPlugins',
  'beforeDefaultRemarkPlugins',
  'beforeDefaultRehypePlugins',
];
/** `mdx: { format: md }`, on one line or two. */
const FORMAT_FIELD = /^mdx:[ \t]*(?:\{[^{}]*?|(?:\r?\n[ \t].*)*?\r?\n[ \t]+)format:[ \t]*["']?(\w+)/m;
/** The parts of a theme that can hand components to a page. */
const PROVIDES_COMPONENTS = /^(?:MDX(?:Components|Content|Page)|Root|Layout|DocItem|BlogPostItem)\b/;

export const DOCUSAURUS_CONTAINERS: ContainerDialect = {
  family: 'directive',
  types: ADMONITIONS,
  mayHaveOtherTypes: true,
  dropsTextDirectives: true,
  titleAfterSpace: undefined,
};

export const DOCUSAURUS_MDX: MdxDialect = {
  htmlComments: true,
  headingIds: true,
  escapedHeadingIds: true,
  liveCodeBlocks: true,
  math: undefined,
  directives: true,
  globals: ['frontMatter', 'toc', 'metadata', 'assets', 'contentTitle'],
  components: undefined,
  linkComponents: [{ name: 'Link', source: '@docusaurus/Link', isRouted: true }],
  react: true,
};

export function isMdx(page: PageFile, siteFormat = 'mdx'): boolean {
  const format = FORMAT_FIELD.exec(findFrontMatter(page.text() ?? '')?.value ?? '')?.[1] ?? siteFormat;
  return format === 'detect' ? isMdxFile(page) : format !== 'md';
}

/** What the settings of a site make of the syntax of its pages. */
export class Syntax {
  /** Takes the options of a content plugin. */
  readonly effectsOf = memoised((options: unknown) =>
    effectsOf(pluginsIn(...PLUGIN_LISTS.map((key) => settingAt(options, key)))),
  );
  /** Docusaurus 2 has MDX 1, and none of the settings under `markdown`. */
  readonly #isLegacy: boolean;
  readonly #markdown: unknown;
  readonly #keepsMdx1: boolean | undefined;
  readonly #addsComponents: boolean;

  constructor(root: string, settings: unknown, disk: Disk) {
    const dependencies = new Dependencies(disk, root);
    const v4 = settingAt(settings, 'future', 'v4');
    const dropsMdx1 = v4 === true || booleanOr(settingAt(v4, 'mdx1CompatDisabledByDefault'), false);
    const addOns = pluginsIn(...['themes', 'presets', 'plugins'].map((key) => settingAt(settings, key)));
    this.#isLegacy = dependencies.isOlder('@docusaurus/core', 3);
    this.#markdown = settingAt(settings, 'markdown');
    this.#keepsMdx1 =
      dependencies.isOlder('@docusaurus/core', 3, 10) || (dropsMdx1 === undefined ? undefined : !dropsMdx1);
    this.#addsComponents =
      mayDo(addOns, /^(?!@docusaurus\/).*(?:theme|preset|^\.)/, /getThemePath/) ||
      [...(disk.list(join(root, 'src/theme'))?.keys() ?? [])].some((name) => PROVIDES_COMPONENTS.test(name));
  }

  isMdx(page: PageFile): boolean {
    return this.#isLegacy || isMdx(page, stringOr(settingAt(this.#markdown, 'format'), 'mdx') ?? 'mdx');
  }

  /** `options` are those of the plugin that has the page. A partial may be handed components by its importer. */
  mdxOf(page: PageFile, options: unknown, isPartial: boolean): MdxDialect {
    const { math, addsNames, readsExpressions } = this.effectsOf(options);
    const isFormatComputed = settingAt(this.#markdown, 'format') instanceof Computed;
    return {
      ...DOCUSAURUS_MDX,
      htmlComments: this.#compat('comments') ?? true,
      headingIds: this.#compat('headingIds') ?? true,
      math,
      directives: !this.#isLegacy,
      globals: addsNames ? undefined : DOCUSAURUS_MDX.globals,
      rewritesExpressions: readsExpressions,
      components: addsNames || isPartial || this.#addsComponents ? undefined : ['Head', 'Details'],
      legacy: this.#isLegacy || this.hasPreprocessor() || (isFormatComputed && !isMdxFile(page)),
    };
  }

  containersOf(options: unknown): ContainerDialect {
    const admonitions = settingAt(options, 'admonitions');
    const keywords = stringsOr(settingAt(admonitions, 'keywords'), []);
    const keepsDefaults =
      admonitions !== false && (!keywords?.length || settingAt(admonitions, 'extendDefaults') !== false);
    const hasOwn = !keywords || admonitions instanceof Computed || settingAt(admonitions, 'customTypes') !== undefined;
    return {
      ...DOCUSAURUS_CONTAINERS,
      types: [...(keepsDefaults ? ADMONITIONS : []), ...(keywords ?? [])],
      mayHaveOtherTypes: hasOwn || this.effectsOf(options).addsContainers,
      titleAfterSpace: this.#compat('admonitions'),
    };
  }

  /** A function that may rewrite the text of every page. */
  hasPreprocessor(): boolean {
    return settingAt(this.#markdown, 'preprocessor') !== undefined;
  }

  #compat(feature: string): boolean | undefined {
    return booleanOr(settingAt(this.#markdown, 'mdx1Compat', feature), this.#keepsMdx1);
  }
}
