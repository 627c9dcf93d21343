import type { Dialect } from '../../document/dialect.js';
import { settingAt } from '../../site/script-config/values.js';

const CONTAINERS = ['tip', 'info', 'warning', 'danger', 'details', 'code-group', 'raw', 'v-pre'];

const ADDED_IN_VERSION_2 = ['note', 'important', 'caution'];

/** `hasPlugins`: markdown-it may be given more than VitePress gives it. */
export function dialectOf(markdown: unknown, hasPlugins: boolean, mayBeVersion2 = false): Partial<Dialect> {
  const attrs = settingAt(markdown, 'attrs');
  const hasAttrs = attrs !== false && ['disable', 'leftDelimiter'].every((key) => !settingAt(attrs, key));
  const own = settingAt(markdown, 'container', 'customContainers');
  const types = [...CONTAINERS, ...(mayBeVersion2 ? ADDED_IN_VERSION_2 : [])];
  return {
    vue: { globals: [] },
    includes: 'comments',
    bracesAsAttributes: hasAttrs ? 'blocks-and-spans' : undefined,
    containers: {
      family: 'markdown-it',
      types,
      mayHaveOtherTypes: hasPlugins || own !== undefined,
      titleAfterSpace: true,
    },
  };
}
