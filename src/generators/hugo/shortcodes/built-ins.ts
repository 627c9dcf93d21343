import type { ShortcodeInfo } from '../../../engine/site.js';

const EMBED: ShortcodeInfo = { output: 'block', body: 'none', isPaired: false, printsHtml: true };
const TEXT: ShortcodeInfo = { output: 'inline', body: 'none', isPaired: false, printsHtml: false };
const TWEET: ShortcodeInfo = { ...EMBED, retired: { deprecatedIn: '0.142', removedIn: '0.156', successor: 'x' } };

/** The shortcodes that any version of Hugo from 0.111 on brings along. */
export const BUILT_IN_SHORTCODES: ReadonlyMap<string, ShortcodeInfo> = new Map<string, ShortcodeInfo>([
  ...['figure', 'youtube', 'vimeo', 'vimeo_simple', 'instagram', 'x', 'x_simple'].map((name) => [name, EMBED] as const),
  ...['ref', 'relref', 'param'].map((name) => [name, TEXT] as const),
  ['highlight', { output: 'block', body: 'raw', isPaired: true, printsHtml: true }],
  ['details', { output: 'block', body: 'markdown', isPaired: true, printsHtml: true }],
  ['qr', { output: 'inline', body: 'raw', isPaired: true, printsHtml: true }],
  ['comment', { output: 'inline', body: 'raw', isPaired: true, printsHtml: false, retired: { deprecatedIn: '0.143' } }],
  ['gist', { ...EMBED, retired: { deprecatedIn: '0.143', removedIn: '0.156' } }],
  ['tweet', TWEET],
  ['twitter', TWEET],
  ['twitter_simple', { ...EMBED, retired: { deprecatedIn: '0.142', removedIn: '0.156', successor: 'x_simple' } }],
  ['instagram_simple', { ...EMBED, retired: { removedIn: '0.123', successor: 'instagram' } }],
]);

/** A built-in that a template which is not on disk may replace. What it is for stays; how it is called may not. */
export function overridableBuiltIn(name: string): ShortcodeInfo | undefined {
  const info = BUILT_IN_SHORTCODES.get(name);
  // Many themes had a shortcode of these names before Hugo did, each in its own way.
  if (!info || ['details', 'x', 'qr', 'comment'].includes(name)) return undefined;
  return { output: info.output, body: info.body === 'raw' ? 'raw' : undefined, printsHtml: info.printsHtml };
}
