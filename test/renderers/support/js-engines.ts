import { join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { BuildFailure } from './engines.js';
import { TOOLS, tool } from './npm-packages.js';
import { runPageModule } from './page-module.js';

const PAGE = join(TOOLS, 'site/page.md');

const frontMatterOf = (page: string) => parseYaml(/^---\r?\n([^]*?)\n---/.exec(page)?.[1] ?? '') ?? {};

function once<Value>(create: () => Value): () => Value {
  let value: Value;
  return () => (value ??= create());
}

/** Any error of the engine becomes a `BuildFailure`. Loading the engine stays outside, so that it never passes for one. */
function engine<Loaded>(load: () => Loaded, run: (page: string, loaded: Awaited<Loaded>) => Promise<string> | string) {
  const loadOnce = once(load);
  return async (page: string): Promise<string> => {
    const loaded = await loadOnce();
    try {
      return await run(page, loaded);
    } catch (error) {
      throw new BuildFailure(error.message.split('\nDetails:')[0], { cause: error });
    }
  };
}

/** The host is taken to provide every component with a capital. */
function renderWithReact(code: string, globals: object) {
  const { createElement } = tool('react');
  const standIn = (name) => (props) => createElement('div', { 'data-component': name }, props.children);
  const used = [...code.matchAll(/_missingMdxReference\("([A-Z]\w*)"/g)].map(([, name]) => name);
  const components = Object.fromEntries(used.map((name) => [name, standIn(name)]));
  const modules = Object.fromEntries(['react', 'react/jsx-runtime', '@mdx-js/react'].map((id) => [id, tool(id)]));
  const content = runPageModule(code, { modules, standIn, globals });
  const html = tool('react-dom/server').renderToStaticMarkup(createElement(content, { components }));
  return html.replace(/<link rel="preload".*?>/g, '');
}

function loadMdx() {
  const remarkPlugins = ['remark-frontmatter', 'remark-gfm'].map((name) => tool(name).default);
  const processor = tool('@mdx-js/mdx').createProcessor({ remarkPlugins });
  return (page: string) => String(processor.processSync(page));
}

function loadDocusaurus(isCompatible: boolean) {
  const { compileToJSX } = tool('@docusaurus/mdx-loader/lib/utils.js');
  const markdownConfig = {
    format: 'mdx',
    emoji: true,
    anchors: { maintainCase: false },
    mdx1Compat: { comments: isCompatible, admonitions: isCompatible, headingIds: isCompatible },
    hooks: { onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: 'ignore' },
  };
  const options = { siteDir: join(TOOLS, 'site'), staticDirs: [], admonitions: true, markdownConfig };
  return async (page: string): Promise<string> => {
    const input = { filePath: PAGE, fileContent: page, frontMatter: frontMatterOf(page), compilerName: 'server' };
    return (await compileToJSX({ ...input, options })).content;
  };
}

const docusaurus = (isCompatible: boolean) =>
  engine(
    () => loadDocusaurus(isCompatible),
    async (page, compile) =>
      renderWithReact(await compile(page), {
        frontMatter: frontMatterOf(page),
        metadata: {},
        assets: {},
        contentTitle: '',
      }),
  );

const loadVitepress = () => tool('vitepress').createMarkdownRenderer(join(TOOLS, 'site'), {}, '/', { warn() {} });

/** markdown-it makes a Vue template of the page, which is compiled with the page's scripts and rendered. */
async function renderWithVue(page: string, markdown) {
  const [vue, compiler, server] = ['vue', 'vue/compiler-sfc', 'vue/server-renderer'].map(tool);
  const env = { path: PAGE, relativePath: 'page.md' };
  const template = markdown.render(page, env);
  const { scripts, script, scriptSetup } = env.sfcBlocks;
  const setup = scriptSetup ? '' : `<script setup${/ lang=[^\s>]+/.exec(script?.tagOpen ?? '')?.[0] ?? ''}>;</script>`;
  const file = `${scripts.map(({ content }) => content).join('')}${setup}<template><div>${template}</div></template>`;
  const { descriptor, errors } = compiler.parse(file);
  if (errors.length > 0) throw errors[0];
  const templateOptions = { ssr: true, transformAssetUrls: false };
  const { content } = compiler.compileScript(descriptor, { id: 'page', inlineTemplate: true, templateOptions });

  const standIn = (name) => ({
    inheritAttrs: false,
    render: ({ $slots }) => vue.h('div', { 'data-component': name }, $slots.default?.()),
  });
  const vitepress = { useData: () => ({ frontmatter: vue.ref(env.frontmatter) }), withBase: (path) => path };
  const modules = { vue, vitepress, 'vue/server-renderer': server };
  const app = vue.createSSRApp(runPageModule(content, { modules, standIn }));
  for (const [, name] of content.matchAll(/_resolveComponent\("([A-Z]\w*)"/g)) app.component(name, standIn(name));
  app.config.globalProperties.$frontmatter = env.frontmatter;
  app.config.warnHandler = () => {};
  let isEmpty = false;
  app.config.errorHandler = () => (isEmpty = true);
  const html = await server.renderToString(app).catch(() => (isEmpty = true));
  return isEmpty ? '' : html.slice('<div>'.length, -'</div>'.length).replace(/<!--[[\]]?-->/g, '');
}

/**
 * The real engines of the JavaScript generators, for one page at a time and in this process. Each gives a promise of the
 * HTML, or rejects with a `BuildFailure`. Links, images and includes are not looked for. A component that is imported or
 * left to the host shows as `<div data-component="Name">`.
 */
export const renderJs = {
  /** With GFM and front matter, rendered by React. */
  mdx: engine(loadMdx, (page, compile) => renderWithReact(compile(page), { frontmatter: frontMatterOf(page) })),
  docusaurus: docusaurus(true),
  /** Without `mdx1Compat`. */
  'docusaurus-v4': docusaurus(false),
  /** A page that throws while it renders is published empty. */
  vitepress: engine(loadVitepress, renderWithVue),
  /** A `.md` page, without Starlight's asides. */
  astro: engine(
    () => tool('@astrojs/markdown-remark').createMarkdownProcessor({ syntaxHighlight: false }),
    async (page, processor) =>
      (await processor.render(tool('@astrojs/markdown-remark').parseFrontmatter(page).content)).code,
  ),
};

/** The compilers alone, which give the page's JavaScript and do not run it. */
export const compileJs = {
  mdx: engine(loadMdx, (page, compile) => compile(page)),
  docusaurus: engine(
    () => loadDocusaurus(true),
    (page, compile) => compile(page),
  ),
  'docusaurus-v4': engine(
    () => loadDocusaurus(false),
    (page, compile) => compile(page),
  ),
};

/** The HTML, or `[failed]` and the reason. */
export function orFailure(rendering: Promise<string>): Promise<string> {
  return rendering.catch((error) =>
    error instanceof BuildFailure ? `[failed] ${error.message}` : Promise.reject(error),
  );
}
