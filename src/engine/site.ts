import type { TargetName } from './targets/names.js';

/** What a shortcode prints and what it does with its body. A field is undefined when that cannot be known. */
export interface ShortcodeInfo {
  readonly output?: 'block' | 'inline';
  readonly body?: 'markdown' | 'raw' | 'none';
}

/**
 * What is known of the site around one page. Every method takes and gives plain JSON data, and answers undefined
 * for what the disk cannot tell.
 */
export interface Site {
  /** The generator that publishes this page. Undefined for a file outside any site. */
  readonly generator: TargetName | undefined;
  shortcode(name: string): ShortcodeInfo | undefined;
}
