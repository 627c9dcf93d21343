import { contains, indexAt, type Document } from '../../../src/rule-api.js';
import type { RuleContext, Shortcode, ShortcodeInfo, Site } from '../../../src/rule-api.js';

export const SHORTCODE_OPENERS = ['{{<', '{{%'];
export const CLOSER = { '<': '>}}', '%': '%}}' } as const;

export function runsShortcodes({ dialect }: Document): boolean {
  return dialect.shortcodes === 'live';
}

/** Whether a wrong call on this page stops Hugo. It reads the calls of a draft too, though it runs none. */
export function canFailBuild({ document, site }: Pick<RuleContext, 'document' | 'site'>): boolean {
  return runsShortcodes(document) && (site.isBuilt() !== false || site.isDraft?.() === true);
}

/** What is known of one call: its shortcode's template, and what its own name and parameters change. */
export function infoOf({ name, parameters }: Shortcode, site: Site): ShortcodeInfo {
  if (name.endsWith('.inline')) return { isPaired: true, body: 'raw' };
  const info = site.shortcode(name) ?? {};
  const isInlineCode = name === 'highlight' && parameters.some(({ value }) => /hl_inline\s*=\s*true/i.test(value));
  return isInlineCode ? { ...info, output: 'inline' } : info;
}

export function isBroken({ open, close }: Shortcode): boolean {
  return open.isBroken === true || close?.isBroken === true;
}

export function lacksClosingTag(call: Shortcode, site: Site): boolean {
  return !call.close && !call.open.selfClosing && infoOf(call, site).isPaired === true;
}

/** What stands before a call on its line. A tag that prints nothing leaves a blank line, whose containers say little. */
export function leadOf({ range: [start] }: Shortcode, document: Document): string {
  return document.getText([document.lineAt(start).start, start]);
}

/** The innermost call whose body holds the offset. */
export function callAround(offset: number, { shortcodes }: Document): Shortcode | undefined {
  let call = shortcodes[indexAt(shortcodes, offset)];
  while (call && !(call.body && contains(call.body, offset))) call = call.parent;
  return call;
}
