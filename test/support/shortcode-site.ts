import { join } from 'node:path';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { withDefaults } from '../../src/config/rule-options.js';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from './folder.js';

/** One template of each kind that the shortcode rules tell apart. */
const TEMPLATES = {
  card: '<div class="card">{{ .Get 0 }}</div>',
  badge: '<span class="badge">{{ .Get 0 }}</span>',
  note: '<aside>{{ .Page.RenderString .Inner }}</aside>',
  hint: '<aside>{{ .InnerDeindent | markdownify }}</aside>',
  lead: '<p class="lead">{{ .Inner | markdownify }}</p>',
  raw: '<pre>{{ .Inner }}</pre>',
  box: '<div class="box">\n\n{{ .Inner }}\n\n</div>',
  panel: '<div class="panel">{{ .Inner }}</div>\n',
  plain: '{{ .Inner }}',
};

export const SAFE_CONFIG = 'disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]\n';
export const UNSAFE_CONFIG = `${SAFE_CONFIG}markup.goldmark.renderer.unsafe = true\n`;

/** A Hugo site that builds, and the path of a page in it. */
export function shortcodeSite(files = {}) {
  const root = folderWith({
    'config.toml': UNSAFE_CONFIG,
    'layouts/_default/single.html': '{{ .Content }}',
    ...Object.fromEntries(Object.entries(TEMPLATES).map(([name, text]) => [`layouts/shortcodes/${name}.html`, text])),
    ...files,
  });
  return { root, filename: join(root, 'content/page.md') };
}

/** Settings for the engine, with the site around the file read from disk. */
export async function settingsAt(filename: string, text: string, ids: string[], options = []) {
  const rules = ids.map((id) => {
    const rule = BUILT_IN_RULES[id];
    return { id, rule, severity: 2, options: withDefaults(rule, options) };
  });
  return { ...(await new SiteFinder().environmentOf(filename, {}, text)), filename, rules };
}
