import type { Dialect } from '../../document/dialect.js';
import { settingAt } from '../../site/script-config/values.js';

const CONTAINERS = ['tip', 'info', 'warning', 'danger', 'details', 'code-group', 'raw', 'v-pre'];

/** `hasPlugins`: markdown-it may be given more than VitePress gives it. */
export function dialectOf(markdown: unknown, hasPlugins: boolean): Partial<Dialect> {
  const attrs = settingAt(markdown, 'attrs');
  const hasAttrs = attrs !== false && ['disable', 'leftDelimiter'].every((key) => !settingAt(attrs, key));
  return {
    vue: { globals: [] },
    includes: 'comments',
    bracesAsAttributes: hasAttrs ? 'blocks-and-spans' : undefined,
    containers: { family: 'markdown-it', types: CONTAINERS, mayHaveOtherTypes: hasPlugins, titleAfterSpace: true },
  };
}
